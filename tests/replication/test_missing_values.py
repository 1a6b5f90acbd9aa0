"""A run with a missing value must not drop out of the counts unseen."""

import numpy as np
import pandas as pd
import pytest

from harvestlab import InputError
from harvestlab.replication import Tally, means

# The first two stocks never recovered, and the unfished ones have no harvest rate.
RUNS = pd.DataFrame(
    {
        "replicate": [0, 1, 0, 1],
        "harvest_rate": [0.2, 0.2, np.nan, np.nan],
        "years": [np.nan, np.nan, 3, 5],
        "collapsed": [True, True, False, False],
    }
)


def test_a_tally_counts_every_run_or_refuses():
    tally = Tally()
    with pytest.raises(InputError, match="years has missing values; fill them in"):
        tally.add(RUNS[["years"]])
    tally.add(RUNS[["years"]].fillna(-1))
    assert tally.counts.to_numpy().tolist() == [[-1, 2], [3, 1], [5, 1]]


def test_a_replicate_that_lacks_a_scenario_is_refused():
    runs = RUNS.fillna(0).drop(index=1)
    with pytest.raises(InputError, match=r"collapsed 0\.2 has missing values"):
        Tally().add_whole_replicates(runs, by=[], scenario=["harvest_rate"], outcomes=["collapsed"])


def test_means_keep_every_scenario_or_refuse():
    with pytest.raises(InputError, match="harvest_rate has missing values"):
        means(RUNS, ["harvest_rate"], risk=RUNS["collapsed"])
    filled = RUNS.fillna({"harvest_rate": 0})
    assert means(filled, ["harvest_rate"], risk=filled["collapsed"])["risk"].tolist() == [0, 1]


def test_means_of_the_runs_that_have_a_value():
    with pytest.raises(InputError, match="years has missing values"):
        means(RUNS, ["collapsed"], years=RUNS["years"])
    recovered = RUNS.dropna(subset="years")
    assert means(recovered, ["collapsed"], years=recovered["years"])["years"].tolist() == [4]
