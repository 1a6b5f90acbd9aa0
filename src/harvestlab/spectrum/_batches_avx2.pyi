from harvestlab.spectrum._batches import *  # noqa: F403
