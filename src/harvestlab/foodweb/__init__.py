"""Lotka-Volterra food webs, and the fishing that earns most from them (Matsuda & Abrams 2006)."""

from harvestlab.foodweb._web import (
    FoodWeb,
    Optimum,
    constrained_optimum,
    floored_optimum,
    unconstrained_optimum,
)

__all__ = ["FoodWeb", "Optimum", "constrained_optimum", "floored_optimum", "unconstrained_optimum"]
