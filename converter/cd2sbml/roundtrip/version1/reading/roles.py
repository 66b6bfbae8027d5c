"""The objectRole of the glyphs that no table names. The way back knows each glyph by these."""

# Appended to a species' role.
OPEN, BRIEF, BORDERLESS = "-open", "-brief", "-borderless"
VARIANTS = (OPEN, BRIEF, BORDERLESS)

LABEL, SYMBOL = "label", "symbol"
ACTIVE, RESIDUE, BINDING_REGION = "active", "residue", "binding-region"
STRUCTURAL_STATE, INFORMATION, TAG = "structural-state", "unit-of-information", "tag"
REGIONS = {
    "Modification Site": "modification-site",
    "CodingRegion": "coding-region",
    "RegulatoryRegion": "regulatory-region",
    "transcriptionStartingSiteR": "transcription-start-right",
    "transcriptionStartingSiteL": "transcription-start-left",
    "proteinBindingDomain": "protein-binding-domain",
}
# Drawn from other glyphs, and so not read back.
DECORATION, PROCESS, JUNCTION = "decoration", "process", "junction"
NOTES = "notes"
LAYER, LAYER_TEXT, LAYER_SHAPE, LAYER_LINE = "layer", "layer-text", "layer-shape", "layer-line"
BLOCK, BLOCK_HALO = "block", "block-halo"
BLOCK_PARTS = {
    "residues": "block-residue",
    "external_names": "block-external-name",
    "binding_sites": "block-binding-site",
    "effect_sites": "block-effect-site",
    "degradations": "block-degradation",
    "operators": "block-operator",
}
BLOCK_LINE, BLOCK_LINK = "block-line", "block-link"

# The role of a reference glyph.
OWNER, INPUT, OUTPUT = "owner", "input", "output"

# Put before an alias's id to make its glyph's.
GLYPH_PREFIX = "g_"
