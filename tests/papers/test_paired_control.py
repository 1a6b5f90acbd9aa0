"""Enberg & Kaitala's managed runs are compared with like: the same community and target."""

import numpy as np
import pandas as pd

from harvestlab.papers.enberg_kaitala import layout
from harvestlab.papers.enberg_kaitala.analyse import like_for_like
from harvestlab.papers.enberg_kaitala.simulate import pair_with_control
from harvestlab.replication import select
from tests.support import results_of, stored


def risks(managed, unmanaged):
    """Of one community of three species, the first of which is the target. 1 means lost."""
    lost, control, is_target = (np.array([[row]], bool) for row in (managed, unmanaged, [1, 0, 0]))
    pair = pd.DataFrame(pair_with_control(lost, is_target, control))
    row = like_for_like(pair.assign(species=3, management="", extent="", count=1)).iloc[0]
    return {name for name in row.index[4:] if row[name]}


def test_rescuing_the_target_does_not_hide_the_loss_of_another_species():
    expected = {"any", "non_target", "others_only", "only_if_managed", "control_target"}
    assert risks([0, 1, 0], [1, 0, 0]) == expected


def test_a_target_that_dies_anyway_makes_no_cascade_but_one_that_is_killed_does():
    assert "two_or_more" not in risks([1, 1, 0], [1, 0, 0])
    assert "two_or_more" in risks([1, 1, 0], [0, 0, 0])


def test_a_loss_that_happens_anyway_is_not_laid_on_management():
    found = risks([0, 1, 0], [0, 1, 0])
    assert {"non_target", "control_non_target"} <= found
    assert "only_if_managed" not in found


def test_stocking_harms_other_species_although_it_lowers_the_risk_of_any_loss():
    raw = select(stored("enberg_kaitala/extinctions"), reading="printed")
    paired = select(stored("enberg_kaitala/paired"), reading="printed", management="stocking")
    stocked = select(paired, extent="all")
    any_unmanaged = select(raw, management="none")["any"].mean()
    assert select(raw, management="stocking", extent="all")["any"].mean() < any_unmanaged
    assert stocked["control_target"].mean() > 0.9 * any_unmanaged
    assert stocked["non_target"].mean() > 3 * stocked["control_non_target"].mean()


def test_table_1_has_a_control_for_each_target_if_a_cascade_is_a_non_targets_loss():
    small = {"replicates": 400, "species": [6], "assembly_steps": 300, "management_steps": 600}
    row = layout.table1(results_of("enberg_kaitala", "printed", cascade="non_target", **small))
    assert row["Control for stocking"].item() < row["Control for harvest"].item() / 2
