from harvestlab._arrays import Floats
from harvestlab.spectrum._rates import Rates

RUNS_AT_ONCE: int

class Batch:
    def __init__(self, rates: Rates, preferences: Floats, dt: float) -> None: ...
    def run(
        self, fishing: Floats, years: int, steps_in_a_year: int, weights: Floats, totals: Floats
    ) -> None: ...
