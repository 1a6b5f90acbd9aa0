from harvestlab.competition._screening import *  # noqa: F403
