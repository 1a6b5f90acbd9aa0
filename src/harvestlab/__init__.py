"""Five papers on harvesting in fish communities, rebuilt and scored.

The public Python interface is what `competition`, `foodweb`, `mizer`, `replication`, `spectrum`
and `stock` list in their `__all__`. Everything else is internal; see docs/interface.md.
"""

from harvestlab._errors import InputError

__all__ = ["InputError"]
