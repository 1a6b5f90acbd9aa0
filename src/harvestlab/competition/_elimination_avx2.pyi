from harvestlab.competition._elimination import *  # noqa: F403
