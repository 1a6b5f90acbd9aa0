"""The paper's scenarios, as management and extent, in the order of its table."""

MANAGED = [("harvest", "one"), ("harvest", "all"), ("stocking", "one"), ("stocking", "all")]
# The paper has no control, although accepted communities include species that are slowly dying.
CONTROL = ("none", "")
SCENARIOS = [*MANAGED, CONTROL]

HEADINGS = {
    ("harvest", "one"): "Harvest, one patch",
    ("harvest", "all"): "Harvest, all patches",
    ("stocking", "one"): "Stocking, one patch",
    ("stocking", "all"): "Stocking, all patches",
    CONTROL: "Unmanaged control",
}
