from harvestlab.foodweb._multistart import *  # noqa: F403
