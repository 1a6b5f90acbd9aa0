"""What a paper's own checks can ask for."""

from typing import Any, Protocol

import numpy as np

from harvestlab.replication._scorecard import Scorecard
from harvestlab.replication._tables import Results


class Rerunner(Protocol):
    """Runs a paper's headline reading again with changes. Each function of checks.py is given one.

    Examples
    --------
    >>> import pandas as pd
    >>> def slower_growth(paper: Rerunner) -> pd.DataFrame:
    ...     return paper.results(growth_rate=0.1).rows("table1")
    """

    def settings(self, **changes: Any) -> Any:
        """The headline reading's settings, with these changes."""

    def results(self, **changes: Any) -> Results[Any]:
        """Simulates and analyses the paper under those settings."""

    def replicates(self, experiment: str) -> int:
        """How many this run has of that experiment."""

    def random(self, *purpose: object) -> np.random.Generator:
        """A generator that follows the run's seed."""

    def scorecard(self, *purpose: object) -> Scorecard:
        """A scratch scorecard, whose rows go nowhere, for the verdicts that it returns."""
