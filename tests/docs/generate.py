"""Write the generated parts of the manual: `python -m tests.docs.generate`."""

import json

import cd2sbml
from cd2sbml import findings
from cd2sbml.compare import differences
from cd2sbml.notation.tables import shipped
from cd2sbml.reporting.folder_diff import FolderComparison
from cd2sbml.reporting.summary import Summary
from cd2sbml.roundtrip.schema import StoredEntry
from tests.docs.figures import FIGURES
from tests.judges import ROOT, SAMPLES

NOTICE = "<!-- Generated from mappings/ by `python -m tests.docs.generate`. -->"
SCHEMAS = {
    "report": cd2sbml.Report,
    "diff": differences.Comparison,
    "folder-diff": FolderComparison,
    "summary": Summary,
}


def table(title, columns, rows):
    lines = [columns, ["---"] * len(columns), *rows]
    cells = ((str(cell).replace("|", "\\|").replace("<", "&lt;") for cell in row) for row in lines)
    return "\n".join([f"\n## {title}\n", *(f"| {' | '.join(row)} |" for row in cells)])


def kinds(title, name, **columns):
    """A table of the notation. Where `--style sbgn` draws otherwise, that follows in brackets."""

    def cell(key, field):
        own, sbgn = (
            getattr(getattr(shipped(style), name)[key], field) for style in ("celldesigner", "sbgn")
        )
        texts = [
            " ".join(map(str, value)) if isinstance(value, tuple) else value
            for value in (own, sbgn)
        ]
        own, sbgn = (f"`{text}`" if text else "none" for text in texts)
        return f"{own} ({sbgn})" if own != sbgn else own.replace("none", "")

    rows = [
        [
            f"`{key}`",
            f"`{row.role}`",
            row.sbo or "",
            *(cell(key, field) for field in columns.values()),
        ]
        for key, row in getattr(shipped(), name).items()
    ]
    return table(title, ["CellDesigner", "`objectRole`", "SBO", *columns], rows)


def notation():
    tables = shipped()
    parts = [
        f"{NOTICE}\n# The notation\n",
        "How each symbol is written. In brackets is what `--style sbgn` draws instead.",
        "[mappings.md](mappings.md) says how to change a row.\n",
        "![samples/notation.xml](figures/notation.svg)",
        kinds("Species", "species", outline="outline", colour="colour"),
        kinds("Reactions", "reactions", head="head", dashes="dashes", mark="mark"),
        kinds("Modifiers", "modifiers", head="head", dashes="dashes", role="layout_role"),
        kinds("Gates", "gates", symbol="symbol"),
        kinds("Compartments", "compartments", sides="sides"),
        table(
            "Residue states",
            ["state", "symbol"],
            ([k, f"`{v}`" * bool(v)] for k, v in tables.states.items()),
        ),
        table("Operators in block diagrams", ["type", "symbol"], tables.operators.items()),
        table("Links in block diagrams", ["type", "head"], tables.block_links.items()),
    ]
    return "\n".join(parts) + "\n"


def codes():
    parts = [
        f"{NOTICE}\n# Codes\n",
        "Codes are stable. [reports.md](reports.md) says what each outcome means.",
    ]
    for outcome in (*findings.WORST_FIRST, "note"):
        rows = [
            [f"`{code}`", row.title, row.message, row.advice]
            for code, row in findings.codes().items()
            if row.outcome == outcome
        ]
        title = "Notes" if outcome == "note" else f"Findings: {outcome}"
        parts.append(table(title, ["code", "meaning", "message", "what to do"], rows))
    rows = [[f"`{code}`", *row] for code, row in differences.codes().items()]
    return "\n".join([*parts, table("Differences", ["code", "aspect", "meaning"], rows)]) + "\n"


def plain_number(text):
    number = float(text)
    return int(number) if number.is_integer() else number


def without_repeated_title(part):
    return {key: value for key, value in part.items() if key != "title" or "$ref" not in part}


def schema(model, mode="serialization"):
    """Versions of pydantic differ in how they spell numbers, and in the titles of references."""
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    text = json.dumps(dialect | model.model_json_schema(mode=mode))
    uniform = json.loads(text, parse_float=plain_number, object_hook=without_repeated_title)
    return json.dumps(uniform, indent=1) + "\n"


def generated():
    """Each file's text, by its name under docs/."""
    pictures = {
        name: cd2sbml.draw(SAMPLES[name]).content.decode() for name in ("notation", "signalling")
    }
    pictures |= {name: figure() for name, figure in FIGURES.items()}
    return {
        "notation.md": notation(),
        "codes.md": codes(),
        **{f"schemas/{name}.json": schema(model) for name, model in SCHEMAS.items()},
        "schemas/annotation.json": schema(StoredEntry, "validation"),
        **{f"figures/{name}.svg": text for name, text in pictures.items()},
    }


if __name__ == "__main__":
    for name, text in generated().items():
        path = ROOT / "docs" / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
