"""Stocks under effort or quota, alone or with predators (Ghosh, Kar & Legovic 2014)."""

from harvestlab.stock._single import Equilibria, ReferencePoints, Stock

__all__ = ["Equilibria", "ReferencePoints", "Stock"]
