"""The objectRole of the glyphs that no table names."""

# These are appended to a species' role.
OPEN = "-open"
BRIEF = "-brief"
BORDERLESS = "-borderless"
VARIANTS = (OPEN, BRIEF, BORDERLESS)

LABEL = "label"
SYMBOL = "symbol"
NOTES = "notes"
ACTIVE = "active"
RESIDUE = "residue"
BINDING_REGION = "binding-region"
STRUCTURAL_STATE = "structural-state"
INFORMATION = "unit-of-information"
TAG = "tag"
MODIFICATION_SITE = "modification-site"
# CellDesigner's type of each region of a gene or an RNA.
REGION_TYPES = {
    MODIFICATION_SITE: "Modification Site",
    "coding-region": "CodingRegion",
    "regulatory-region": "RegulatoryRegion",
    "transcription-start-right": "transcriptionStartingSiteR",
    "transcription-start-left": "transcriptionStartingSiteL",
    "protein-binding-domain": "proteinBindingDomain",
}

# These were drawn from other glyphs, and so are not read back.
DECORATION = "decoration"
PROCESS = "process"
JUNCTION = "junction"

LAYER = "layer"
LAYER_TEXT = "layer-text"
LAYER_ITEMS = (LAYER_TEXT, "layer-shape", "layer-line")

BLOCK = "block"
BLOCK_HALO = "block-halo"
# The list of a BlockDiagram to which each part belongs.
BLOCK_LISTS = {
    "block-residue": "residues",
    "block-external-name": "external_names",
    "block-binding-site": "binding_sites",
    "block-effect-site": "effect_sites",
    "block-degradation": "degradations",
    "block-operator": "operators",
}

# These are the `role` of a reference glyph.
OWNER = "owner"
INPUT = "input"
OUTPUT = "output"
