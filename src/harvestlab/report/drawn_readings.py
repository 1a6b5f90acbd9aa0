"""A paper's allowed readings, as the sensitivity run drew and judged them."""

import pandas as pd

from harvestlab.sensitivity.origin import rows_of
from harvestlab.study.paper_info import Conclusion
from harvestlab.study.paths import Paths


class DrawnReadings:
    def __init__(self, paths: Paths, paper: str) -> None:
        drawn = rows_of([paper], paths.table("sensitivity", "readings"))
        settings = drawn.pivot(index="draw", columns="setting", values="value")
        self._settings = settings.apply(_as_numbers)
        self._outcomes = rows_of([paper], paths.table("sensitivity", "outcomes"))

    def by_verdict(self, conclusion: Conclusion) -> dict[str, pd.DataFrame]:
        """The settings of the readings in which it is `holding`, `failing` and `undecided`."""
        outcomes = self._outcomes[self._outcomes["quantity"] == conclusion.statement]
        verdicts = outcomes.set_index("draw")["verdict"].reindex(self._settings.index)
        return {
            "holding": self._settings[verdicts == "agrees"],
            "failing": self._settings[verdicts == "differs"],
            "undecided": self._settings[~verdicts.isin(["agrees", "differs"])],
        }


def _as_numbers(values: pd.Series) -> pd.Series:
    numbers = pd.to_numeric(values, errors="coerce")
    return numbers if numbers.notna().all() else values
