"""Ricker populations with Lotka-Volterra competition, on one patch or several."""

from harvestlab.competition._dynamics import simulate
from harvestlab.competition._management import Impact, Management, try_management
from harvestlab.competition._stability import equilibrium, spectral_radius

__all__ = ["Impact", "Management", "equilibrium", "simulate", "spectral_radius", "try_management"]
