from harvestlab.spectrum._stepping import *  # noqa: F403
