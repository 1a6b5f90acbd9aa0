from harvestlab.competition._ricker import *  # noqa: F403
