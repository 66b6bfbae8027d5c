"""What changed in a value, as runs of words and as a message."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import Literal, NamedTuple
from urllib.parse import unquote

_CONTEXT_WORDS = 6
# Finding the words that two texts share takes quadratic time at worst.
_MOST_WORDS_ALIGNED = 1000
_LONGEST_QUOTE = 160
_MOST_LISTED = 8
_MOST_PASSAGES = 3
# A word or a sign, with the spaces after it.
_TOKEN = re.compile(r"(?:\w+(?:[.:/%-]+\w+)*|\S)\s*")
_IDENTIFIER_PREFIX = re.compile(r"urn:miriam:|https?://identifiers\.org/")


class Phrase(NamedTuple):
    """A run of words that only the first file has, only the second, or both."""

    status: Literal["removed", "added", "same"]
    text: str


class Change(NamedTuple):
    """One difference, as a message and as a page shows it."""

    message: str
    label: str = ""  # what the phrases are the value of
    phrases: Sequence[Phrase] = ()


class _Passage(NamedTuple):
    """A place where two texts differ, with a few of the words around it."""

    before: str
    old: str
    new: str
    after: str


def change_of_values(what: str, gone: Sequence[str], came: Sequence[str]) -> Change:
    """Say which values a trait lost and which it gained."""
    phrases = [Phrase("removed", text) for text in gone] + [Phrase("added", text) for text in came]
    if len(gone) == len(came) == 1:
        return Change(f"{what}: {_quoted(gone[0])} is now {_quoted(came[0])}.", what, phrases)
    clauses = []
    if gone:
        clauses.append(f"lost {_listed(gone)}")
    if came:
        clauses.append(f"gained {_listed(came)}")
    return Change(f"{what}: {'; '.join(clauses)}.", what, phrases)


def change_of_identifiers(what: str, gone: Sequence[str], came: Sequence[str]) -> Change:
    """Say which identifiers went and came. A page shows them without their common prefix."""
    change = change_of_values(what, gone, came)
    short = [
        Phrase(status, unquote(_IDENTIFIER_PREFIX.sub("", text))) for status, text in change.phrases
    ]
    if len({phrase.text for phrase in short}) < len(short):
        return change  # The prefix is what changed.
    return change._replace(phrases=short)


def change_of_words(what: str, old: str, new: str) -> Change:
    """Say which words of a note or a formula differ."""
    passages = list(_passages(_TOKEN.findall(old), _TOKEN.findall(new)))
    if not old or not new or not passages:
        return change_of_values(what, [old] if old else [], [new] if new else [])
    phrases = []
    for before, removed, added, after in passages:
        phrases += [
            Phrase("same", before),
            Phrase("removed", removed),
            Phrase("added", added),
            Phrase("same", after),
        ]
    phrases = [phrase for phrase in phrases if phrase.text]
    if max(len(old), len(new)) <= _LONGEST_QUOTE:
        return Change(change_of_values(what, [old], [new]).message, what, phrases)
    clauses = [_clause(passage) for passage in passages[:_MOST_PASSAGES]]
    if len(passages) > _MOST_PASSAGES:
        clauses.append(f"and {len(passages) - _MOST_PASSAGES} more")
    return Change(f"{what}: {'; '.join(clauses)}.", what, phrases)


def _passages(old: list[str], new: list[str]) -> Iterator[_Passage]:
    spans = _differing_spans([word.strip() for word in old], [word.strip() for word in new])
    shown_up_to = 0
    for position, (start, end, new_start, new_end) in enumerate(spans):
        first = max(start - _CONTEXT_WORDS, shown_up_to)
        before = "".join(old[first:start])
        if first > shown_up_to:
            before = "… " + before
        is_last = position + 1 == len(spans)
        next_start = len(old) if is_last else spans[position + 1][0]
        shown_up_to = min(end + _CONTEXT_WORDS, next_start)
        after = "".join(old[end:shown_up_to])
        if is_last and shown_up_to < len(old):
            after += "…"
        removed = "".join(old[start:end])
        added = "".join(new[new_start:new_end])
        if start == len(old) and not before.endswith(" "):
            before += " "
        yield _Passage(before, removed, added, after)


def _differing_spans(old: list[str], new: list[str]) -> list[tuple[int, int, int, int]]:
    """Return the start and the end, in the old and in the new words, of each differing run."""
    head = _common_start(old, new)
    tail = _common_start(old[head:][::-1], new[head:][::-1])
    old_middle = old[head : len(old) - tail]
    new_middle = new[head : len(new) - tail]
    if max(len(old_middle), len(new_middle)) > _MOST_WORDS_ALIGNED:
        return [(head, len(old) - tail, head, len(new) - tail)]
    opcodes = SequenceMatcher(None, old_middle, new_middle).get_opcodes()
    spans: list[tuple[int, int, int, int]] = []
    for operation, start, end, new_start, new_end in opcodes:
        if operation == "equal":
            continue
        span = (head + start, head + end, head + new_start, head + new_end)
        # A single shared word between two changes is chance, and would chop up the sentence.
        if spans and span[0] - spans[-1][1] <= 1:
            previous = spans.pop()
            span = (previous[0], span[1], previous[2], span[3])
        spans.append(span)
    return spans


def _common_start(old: list[str], new: list[str]) -> int:
    for count, (one, other) in enumerate(zip(old, new, strict=False)):
        if one != other:
            return count
    return min(len(old), len(new))


def _clause(passage: _Passage) -> str:
    old = _quoted(passage.before + passage.old + passage.after)
    new = _quoted(passage.before + passage.new + passage.after)
    return f"{old} is now {new}"


def _listed(texts: Sequence[str]) -> str:
    listed = ", ".join(map(_quoted, texts[:_MOST_LISTED]))
    if len(texts) > _MOST_LISTED:
        listed += f" and {len(texts) - _MOST_LISTED} more"
    return listed


def _quoted(text: str) -> str:
    text = text.strip()
    if len(text) > _LONGEST_QUOTE:
        text = text[:_LONGEST_QUOTE] + "…"
    return f'"{text}"'
