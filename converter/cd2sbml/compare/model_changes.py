"""The differences in meaning."""

from collections import Counter
from os.path import commonprefix

from cd2sbml.compare.differences import Differences
from cd2sbml.compare.matching import Matching
from cd2sbml.compare.snapshot import Entry, Item, Ref, Snapshot, Trait

# These are about a participant, so they are not reported again when it comes or goes.
_OF_PARTICIPANTS = ("stoichiometry", "modifier-type")
_OF_A_SPECIES = ("state", "members")
_EXCERPT, _MOST_LISTED = 80, 8


def compare_models(found: Differences, matching: Matching) -> dict[str, set[str]]:
    """Returns the codes of what differs in each paired item of the first snapshot."""
    a, b, pairs = found.a, found.b, matching.pairs
    partners = set(pairs.values())
    for key, item in a.items.items():
        if key not in pairs and (item.owner is None or item.owner in pairs):
            found.add("removed", (item, None), f"This {item.kind} is only in the first file.")
    for key, item in b.items.items():
        if key not in partners and (item.owner is None or item.owner in partners):
            found.add("added", (None, item), f"This {item.kind} is only in the second file.")
    for key, count in matching.ambiguous.items():
        message = f"Nothing tells these {count} apart, so they were paired in the files' order."
        found.add("ambiguous", (a.items[key], b.items[pairs[key]]), message)
    return {
        key: _compare_items(found, item, b.items[pairs[key]], pairs)
        for key, item in a.items.items()
        if key in pairs
    }


def _compare_items(found: Differences, one: Item, other: Item, pairs: dict[str, str]) -> set[str]:
    before = len(found.found)
    if (one.name or other.name) and one.title != other.title:
        found.add("renamed", (one, other), f'"{one.title}" is now "{other.title}".')
    for trait in one.traits | other.traits:
        old, new = one.traits.get(trait, []), other.traits.get(trait, [])
        if old is None or new is None or (trait.code in _OF_A_SPECIES and _unseen(one, other)):
            continue
        in_new_keys = {_translated(entry, pairs): entry for entry in old}
        olds, news = Counter(_translated(entry, pairs) for entry in old), Counter(new)
        if olds == news:
            continue
        gone, came = list((olds - news).elements()), list((news - olds).elements())
        if trait.code in _OF_PARTICIPANTS:
            gone, came = _of_those_in_both(gone, came, one, other, pairs)
        if gone or came:
            texts = _texts(found.a, [in_new_keys[e] for e in gone]), _texts(found.b, came)
            found.add(trait.code, (one, other), _message(trait, *texts))
    return {placed.difference.code for placed in found.found[before:]}


def _unseen(one: Item, other: Item) -> bool:
    """A file that neither draws a species nor knows its class cannot tell its state."""
    return any(not i.marks and i.traits.get(Trait("class", "class")) is None for i in (one, other))


def _translated(entry: Entry, pairs: dict[str, str]) -> Entry:
    return tuple(Ref(pairs.get(p.key, p.key)) if isinstance(p, Ref) else p for p in entry)


def _of_those_in_both(
    gone: list[Entry], came: list[Entry], one: Item, other: Item, pairs: dict[str, str]
) -> tuple[list[Entry], list[Entry]]:
    def participants(item: Item, keys: dict[str, str]) -> set[tuple[str, str]]:
        return {
            (trait.what, keys.get(key, key))
            for trait, _, key in item.references()
            if trait.code in ("participants", "modifiers")
        }

    changed = {Ref(key) for _, key in participants(one, pairs) ^ participants(other, {})}
    return [e for e in gone if changed.isdisjoint(e)], [e for e in came if changed.isdisjoint(e)]


def _texts(snapshot: Snapshot, entries: list[Entry]) -> list[str]:
    return [snapshot.spell(entry) for entry in entries]


def _message(trait: Trait, gone: list[str], came: list[str]) -> str:
    if len(gone) == len(came) == 1:
        old, new = _excerpts(gone[0], came[0])
        twin = ", another element of that name" * (old == new)
        return f'{trait.what}: "{old}" is now "{new}"{twin}.'
    parts = [
        f"{label} {_listed(texts)}" for label, texts in (("lost", gone), ("gained", came)) if texts
    ]
    return f"{trait.what}: {'; '.join(parts)}."


def _listed(texts: list[str]) -> str:
    more = f" and {len(texts) - _MOST_LISTED} more" * (len(texts) > _MOST_LISTED)
    return ", ".join(f'"{_excerpt(text, 0)}"' for text in texts[:_MOST_LISTED]) + more


def _excerpts(old: str, new: str) -> tuple[str, str]:
    """Long texts are shown from a little before the place where they part."""
    long = max(len(old), len(new)) > 2 * _EXCERPT
    start = max(len(commonprefix([old, new])) - _EXCERPT // 2, 0) if long else 0  # noqa: RUF071
    return _excerpt(old, start), _excerpt(new, start)


def _excerpt(text: str, start: int) -> str:
    end = start + 2 * _EXCERPT
    return "…" * (start > 0) + text[start:end] + "…" * (len(text) > end)
