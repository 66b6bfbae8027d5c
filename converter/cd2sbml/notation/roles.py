"""The objectRole of the glyphs that no table names. The way back knows each glyph by these."""

# These are appended to a species' role.
OPEN = "-open"
BRIEF = "-brief"
BORDERLESS = "-borderless"
VARIANTS = (OPEN, BRIEF, BORDERLESS)

# Texts: a name, and a sign such as the P in a residue.
LABEL = "label"
SYMBOL = "symbol"

# The parts of a species.
ACTIVE = "active"
RESIDUE = "residue"
BINDING_REGION = "binding-region"
STRUCTURAL_STATE = "structural-state"
INFORMATION = "unit-of-information"
TAG = "tag"
REGIONS = {
    "Modification Site": "modification-site",
    "CodingRegion": "coding-region",
    "RegulatoryRegion": "regulatory-region",
    "transcriptionStartingSiteR": "transcription-start-right",
    "transcriptionStartingSiteL": "transcription-start-left",
    "proteinBindingDomain": "protein-binding-domain",
}

# These follow from other glyphs, and so are not read back.
DECORATION = "decoration"
PROCESS = "process"
JUNCTION = "junction"

# A glyph that is not seen, and only holds notes.
NOTES = "notes"

LAYER = "layer"
LAYER_TEXT = "layer-text"
LAYER_POINTER = "layer-pointer"
LAYER_SHAPE = "layer-shape"
LAYER_LINE = "layer-line"

BLOCK = "block"
BLOCK_HALO = "block-halo"
BLOCK_PARTS = {
    "residues": "block-residue",
    "external_names": "block-external-name",
    "binding_sites": "block-binding-site",
    "effect_sites": "block-effect-site",
    "degradations": "block-degradation",
    "operators": "block-operator",
}
BLOCK_CONNECTION = "block-connection"
BLOCK_LINE = "block-line"
BLOCK_LINK = "block-link"

# The roles of reference glyphs: to the glyph that a part belongs to, from a gate to its links,
# and to the two ends of anything else that points.
OWNER = "owner"
INPUT = "input"
OUTPUT = "output"
SOURCE = "source"
TARGET = "target"

# This goes before the id of an alias or a reaction to make its glyph's.
GLYPH_PREFIX = "g_"


def with_kind(role: str, kind: str | None) -> str:
    """Return a role with CellDesigner's word for a kind appended, as in `block-operator-and`."""
    if kind and kind.isascii() and kind.isidentifier():
        return f"{role}-{kind}"
    return role


def kind_in(object_role: str | None, role: str) -> str | None:
    """Return the kind that `with_kind` appended to a role, or None."""
    if object_role and object_role.startswith(f"{role}-"):
        return object_role.removeprefix(f"{role}-")
    return None


def has_role(object_role: str | None, role: str) -> bool:
    """Tell whether an objectRole is this role, with or without a kind."""
    return object_role == role or kind_in(object_role, role) is not None
