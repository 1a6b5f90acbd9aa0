from harvestlab._arrays import Floats
from harvestlab.spectrum._rates import Rates

class Stepper:
    feeding_level: memoryview
    energy: memoryview
    predation: memoryview
    eggs: memoryview
    recruits: memoryview
    resource_mortality: memoryview
    def __init__(self, rates: Rates, dt: float) -> None: ...
    def advance(
        self,
        fish: Floats,
        resource: Floats,
        other_mortality: Floats,
        target: int,
        weights: Floats,
        stop_at: float,
        ssb: Floats,
        fish_years: Floats | None = None,
    ) -> int: ...
