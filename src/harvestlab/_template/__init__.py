"""The invented paper that `harvestlab new` copies."""
