"""Settings as they read in a sentence or a table."""

from harvestlab._files.tables import as_text
from harvestlab.replication import listed


def in_words(value: object) -> str:
    """A setting's value for a reader, not as YAML."""
    if isinstance(value, dict):
        return ", ".join(f"{key.replace('_', ' ')} {in_words(v)}" for key, v in value.items())
    if isinstance(value, list):
        is_nested = any(isinstance(item, list | dict) for item in value)
        return f"{len(value)} sets; see the settings" if is_nested else listed(map(in_words, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None:
        return "none"
    return as_text(value).replace("_", " ").replace("e-0", "e-")
