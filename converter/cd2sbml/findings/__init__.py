"""What a conversion did with each thing: the finding, the report, and the collector of both."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import Literal, NamedTuple, Protocol, get_args

from pydantic import BaseModel, ConfigDict, Field

from cd2sbml.notation.tables import read_table, read_tables
from cd2sbml.wording import counted, plural

Outcome = Literal["dropped", "approximated", "repaired", "kept"]
WORST_FIRST: tuple[Outcome, ...] = get_args(Outcome)


class Published(BaseModel):
    """A value whose JSON is promised to users."""

    model_config = ConfigDict(
        frozen=True, defer_build=True, json_schema_serialization_defaults_required=True
    )


class Finding(Published):
    """One thing that standard SBML does not say exactly as the source does."""

    code: str = Field(description="The kind of finding. Codes are stable.")
    outcome: Outcome
    feature: str = Field(description="The row of the feature table that it counts in.")
    element: str | None = Field(description="The id of the element in the source.")
    name: str | None = Field(description="The element's name, as the map shows it.")
    line: int | None = Field(description="The line in the source.")
    message: str
    advice: str = Field(description="What can be done about it; may be empty.")


class Note(Published):
    """A limit of the output's format that shows on this map. It does not count as a finding."""

    code: str = Field(description="The kind of note. Codes are stable.")
    element: str | None = Field(description="The id of an element on which it shows.")
    name: str | None = Field(description="The element's name, as the map shows it.")
    line: int | None = Field(description="The line in the source.")
    message: str
    advice: str = Field(description="What can be done about it; may be empty.")


class Edit(Published):
    """A change that was made to a converted file, and that `reverse` carried back."""

    subject: str = Field(description='What was edited, such as "species".')
    change: str = Field(description='What was done to it, such as "moved".')
    element: str | None = Field(description="The id of the element.")
    name: str | None = Field(description="The element's name, as the map shows it.")
    line: int | None = Field(description="The line in the source.")


class Feature(Published):
    """How many of a feature the source has. Each counts once, under its worst outcome."""

    name: str
    total: int
    mapped: int
    approximated: int
    kept: int
    repaired: int
    dropped: int


class Report(Published):
    """What the conversion of one file mapped, and what it did not."""

    schema_version: Literal[1] = 1
    source: str
    direction: Literal["convert", "reverse"]
    verdict: str
    verified: bool | None = Field(
        default=None, description="Whether the round trip came back the same; null if not tried."
    )
    features: tuple[Feature, ...]
    findings: tuple[Finding, ...]
    notes: tuple[Note, ...] = ()
    edits: tuple[Edit, ...] = ()

    def count(self, outcome: Outcome) -> int:
        """The number of findings with this outcome."""
        return sum(finding.outcome == outcome for finding in self.findings)

    @property
    def exact(self) -> bool:
        """Whether nothing was approximated, left undrawn or dropped: what `--strict` asks."""
        return all(finding.outcome == "repaired" for finding in self.findings)


def edits_in_words(edits: Iterable[Edit]) -> str:
    """Sum the edits up, as in `3 species moved, 1 reaction deleted`."""
    counts = Counter((edit.subject, edit.change) for edit in edits)
    parts = [f"{plural(count, subject)} {change}" for (subject, change), count in counts.items()]
    return ", ".join(parts)


class Code(NamedTuple):
    """A row of the tables in mappings/findings/. findings.toml describes the columns."""

    outcome: Outcome | Literal["note"]
    feature: str
    title: str
    message: str
    advice: str = ""
    invalid: bool = False
    changes_id: bool = False
    in_the_model: bool = False


@cache
def codes() -> dict[str, Code]:
    tables = read_tables("findings")
    return {code: Code(**row) for table in tables for code, row in table["codes"].items()}


class Located(Protocol):
    @property
    def id(self) -> str | None: ...
    @property
    def line(self) -> int | None: ...


class At(NamedTuple):
    """The place of a finding that has no record of its own."""

    id: str | None = None
    line: int | None = None


class Findings:
    """Collects what every step of one conversion finds and counts."""

    def __init__(self) -> None:
        self.totals: Counter[str] = Counter()
        self.names: dict[str, str] = {}
        self.verified: bool | None = None
        self._members: set[str] = set()
        self._found: dict[tuple[str, str, str | None, int | None, str], None] = {}
        self._edits: dict[tuple[str, str, At], None] = {}

    def add(self, code: str, at: Located, feature: str = "", /, **details: object) -> None:
        row = codes()[code]
        message = row.message.format(**details)
        self._found[code, feature or row.feature, at.id or None, at.line, message] = None

    def add_edit(self, subject: str, change: str, at: Located) -> None:
        """Record an edit that came back, such as `add_edit("species", "moved", glyph)`."""
        self._edits[subject, change, At(at.id or None, at.line)] = None

    def elements(self, code: str) -> set[tuple[str, str | None]]:
        """The feature and the element of each finding of one code."""
        return {(found[1], found[2]) for found in self._found if found[0] == code}

    def count(self, feature: str, number: int = 1) -> None:
        self.totals[feature] += number

    def count_members(self, ids: Iterable[str]) -> None:
        """Findings on these species count apart from those on the model's own."""
        self._members.update(ids)
        self.totals[_MEMBERS] = len(self._members)

    def report(
        self,
        source: str,
        direction: Literal["convert", "reverse"],
        *,
        plain: bool = False,
        sbgn: bool = False,
    ) -> Report:
        """With `plain` there is no annotation, so what would be kept is dropped."""
        findings, notes = [], []
        for code, feature, element, line, message in self._found:
            row = codes()[code]
            name = self.names.get(element or "")
            if row.outcome == "note":
                notes.append(
                    Note(
                        code=code,
                        element=element,
                        name=name,
                        line=line,
                        message=message,
                        advice=row.advice,
                    )
                )
                continue
            in_the_model = row.in_the_model or code in _KEPT_IN_THE_MODEL
            lost = row.outcome == "kept" and (sbgn or (plain and not in_the_model))
            remedy = (
                "Convert to SBML to keep it." if sbgn else "Convert without --plain to keep it."
            )
            findings.append(
                Finding(
                    code=code,
                    outcome="dropped" if lost else row.outcome,
                    feature=_MEMBERS
                    if feature == "species" and element in self._members
                    else feature,
                    element=element,
                    name=name,
                    line=line,
                    message=message,
                    advice=remedy if lost else row.advice,
                )
            )
        findings.sort(key=lambda f: (WORST_FIRST.index(f.outcome), f.code, f.line or 0))
        return Report(
            source=source,
            direction=direction,
            verdict=_verdict(findings, self.verified),
            verified=self.verified,
            features=tuple(self._features(findings)),
            findings=tuple(findings),
            notes=tuple(notes),
            edits=tuple(
                Edit(
                    subject=subject,
                    change=change,
                    element=at.id,
                    name=self.names.get(at.id or ""),
                    line=at.line,
                )
                for subject, change, at in self._edits
            ),
        )

    def _features(self, findings: list[Finding]) -> Iterable[Feature]:
        worst: dict[tuple[str, object], Outcome] = {}
        for number, finding in enumerate(findings):
            countable = finding.element and self.totals[finding.feature]
            key = finding.element if countable else number
            worst.setdefault((finding.feature, key), finding.outcome)
        tally = Counter((feature, outcome) for (feature, _), outcome in worst.items())
        for name in read_table("findings")["features"]:
            counts: dict[str, int] = {outcome: tally[name, outcome] for outcome in WORST_FIRST}
            unmapped = sum(counts.values())
            if total := max(self.totals[name], unmapped):
                yield Feature(name=name, total=total, mapped=total - unmapped, **counts)


_MEMBERS = "members of complexes"
_KEPT_IN_THE_MODEL = {"math-mistake", "reaction-undrawn", "species-undrawn"}


def _verdict(findings: list[Finding], verified: bool | None) -> str:
    tally = Counter(finding.outcome for finding in findings)
    listed = counted({outcome: tally[outcome] for outcome in WORST_FIRST})
    verdict = "Everything was mapped"
    if findings:
        loss = "Not everything was carried over" if tally["dropped"] else "Nothing was lost"
        verdict = f"{loss}, with {plural(len(findings), 'finding')} to review: {listed}"
    trip = {
        None: "",
        True: "; the round trip came back the same",
        False: "; the round trip differs",
    }
    return f"{verdict}{trip[verified]}."
