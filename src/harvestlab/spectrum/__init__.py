"""A multispecies size-spectrum model, and the depletion and closure of one fishery in it."""

from harvestlab.spectrum._closure import Recovery, run_closure
from harvestlab.spectrum._scenario import Scenario, Species

__all__ = ["Recovery", "Scenario", "Species", "run_closure"]
