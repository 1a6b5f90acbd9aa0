from harvestlab._arrays import Floats, Ints

class Stepper:
    feeding_level: memoryview
    energy: memoryview
    predation: memoryview
    eggs: memoryview
    recruits: memoryview
    resource_mortality: memoryview
    def __init__(
        self,
        *,
        dt: float,
        sizes: Floats,
        widths: Floats,
        diet: Ints,
        interaction: Floats,
        preference: Floats,
        search_volume: Floats,
        max_intake: Floats,
        metabolism: Floats,
        assimilation: float,
        spawning_share: Floats,
        eggs_per_gram: float,
        max_recruitment: Floats,
        resource_rate: Floats,
        resource_capacity: Floats,
    ) -> None: ...
    def advance(
        self,
        fish: Floats,
        resource: Floats,
        other_mortality: Floats,
        target: int,
        weights: Floats,
        stop_at: float,
        ssb: Floats,
    ) -> int: ...
