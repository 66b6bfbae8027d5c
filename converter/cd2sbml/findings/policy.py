"""Which findings a user ignores, and which make a conversion count as failed."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from cd2sbml.errors import OptionError
from cd2sbml.findings.assessment import Ruling
from cd2sbml.findings.collector import Observation
from cd2sbml.findings.table import WORST_FIRST, codes
from cd2sbml.findings.verdict import NOT_SHOWN, RESTORED, UNCORRECTED
from cd2sbml.wording import listed

_WORDS_FOR_KEPT = (RESTORED, NOT_SHOWN, UNCORRECTED)


class Policy(NamedTuple):
    ignore: tuple[str, ...] = ()  # codes
    fail_on: tuple[str, ...] = ()  # codes and outcomes

    @classmethod
    def of(cls, ignore: Iterable[str], fail_on: Iterable[str]) -> "Policy":
        """Check the words as a user gave them."""
        policy = cls(_as_sorted_words(ignore), _as_sorted_words(fail_on))
        for word in policy.ignore:
            if word in WORST_FIRST:
                raise OptionError(f"--ignore takes a code, and {word!r} is an outcome")
            _check_known(word, codes(), "code")
            if word in policy.fail_on:
                raise OptionError(f"{word!r} cannot be given to both --ignore and --fail-on")
        for word in policy.fail_on:
            if word in _WORDS_FOR_KEPT:
                raise OptionError(f"for the outcome {word!r}, write --fail-on kept")
            _check_known(word, [*WORST_FIRST, *codes()], "code or outcome")
        return policy

    def failing_codes(
        self, findings: Iterable[Ruling], notes: Iterable[Observation]
    ) -> tuple[str, ...]:
        """Return the codes to fail on that were found. A note counts only if its code is named."""
        failing = {note.code for note in notes if note.code in self.fail_on}
        for finding in findings:
            if finding.code in self.fail_on or finding.outcome in self.fail_on:
                failing.add(finding.code)
        return tuple(sorted(failing))


def _as_sorted_words(words: Iterable[str]) -> tuple[str, ...]:
    if isinstance(words, str):
        return (words,)
    return tuple(sorted(set(words)))


def _check_known(word: str, known: Collection[str], what: str) -> None:
    if word in known:
        return
    from difflib import get_close_matches

    similar = get_close_matches(word, known)
    if similar:
        raise OptionError(f"there is no {what} {word!r}; did you mean {listed(similar, 'or')}?")
    raise OptionError(f"there is no {what} {word!r}; a report shows each code in square brackets")
