"""Files from R: every way of saving a model is read, and all else is refused with its reason."""

import bz2
import gzip
import lzma
import struct

import numpy as np
import pytest
import rdata

from harvestlab import InputError, mizer
from harvestlab._files.r_objects import MAX_UNPACKED_BYTES, read_model_slots
from harvestlab.spectrum._mizer.saved import NEEDED_SLOTS, model_of_slots
from tests.models.mizer_cases import MIZER3
from tests.support import EXAMPLES, harvestlab

SAVED = MIZER3 / "6_saved.rds"
RDS = gzip.decompress(SAVED.read_bytes())
HEADER, MODEL = RDS[:23], RDS[23:]


def whole(*numbers):
    return struct.pack(f">{len(numbers)}i", *numbers)


def symbol(name):
    return whole(1, 0x40009, len(name)) + name


def workspace():
    """As from save(). It is named after the first slot, so that R's numbering of names holds."""
    name = symbol(b"mizer_version")
    return (
        b"RDX3\n" + HEADER + whole(0x402) + name + MODEL.replace(name, whole(0x1FF), 1) + whole(254)
    )


def counting_to(last):
    """R's compact form of 1:last."""
    kind = (
        whole(2) + symbol(b"compact_intseq") + whole(2) + symbol(b"base") + whole(2, 13, 1, 13, 254)
    )
    return HEADER + whole(238) + kind + whole(14, 3) + struct.pack(">3d", last, 1, 1) + whole(254)


@pytest.fixture(scope="module")
def slots():
    return read_model_slots(SAVED)


def biomass(model):
    return mizer.project(model, 2).biomass.tolist()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("plain.rds", RDS),
        ("bzip.RDS", bz2.compress(RDS)),
        ("workspace.RData", lzma.compress(workspace())),
        ("in_a_list.rds", HEADER + whole(19, 1) + MODEL),
        ("no_ending", SAVED.read_bytes()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_model_is_read_however_it_was_saved(name, content, slots, tmp_path):
    (tmp_path / name).write_bytes(content)
    assert biomass(mizer.read_model(tmp_path / name)) == biomass(model_of_slots(slots))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: b"", "not a file from R"),
        (lambda: b"species,w_inf\nCod,1", "not a file from R"),
        (lambda: gzip.compress(SAVED.read_bytes()), "not a file from R"),
        (lambda: SAVED.read_bytes()[:9000], "damaged or cut short"),
        (lambda: RDS[:9000], "not a readable R file"),
        (lambda: counting_to(5), "holds no mizer model"),
        (lambda: HEADER + whole(19, 2) + 2 * MODEL, "holds 2 models ([[1]], [[2]])"),
        (
            lambda: HEADER + whole(0x219, 0x402) + symbol(b"params") + whole(254, 254),
            "holds no mizer model",
        ),
        (lambda: gzip.compress(RDS + bytes(MAX_UNPACKED_BYTES), 1), "the limit of 50 MB"),
        (lambda: counting_to(2e9), "the limit of 50 MB"),
        (lambda: RDS.replace(b"BevertonHoltRDD", b"SheperdsOwnRDD_"), "RDD with SheperdsOwnRDD_"),
    ],
)
def test_a_file_without_one_usable_model_is_refused(content, message, tmp_path):
    (tmp_path / "a.rds").write_bytes(content())
    done = harvestlab("project", tmp_path / "a.rds", "--years", 1)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "a.rds: " in done.stderr
    assert message in done.stderr


def test_other_data_from_r_is_no_model(tmp_path):
    rdata.write_rda(tmp_path / "a.rda", {"w": np.arange(3.0), "name": "Cod"})
    with pytest.raises(InputError, match="holds no mizer model"):
        mizer.read_model(tmp_path / "a.rda")


@pytest.mark.parametrize(
    ("slot", "value", "message"),
    [
        ("extensions", ["therMizer"], r"has extensions \(therMizer\)"),
        ("other_dynamics", {"detritus": ["f"]}, r"has other_dynamics \(detritus\)"),
        ("other_encounter", {"carrion": ["f"]}, "has other_encounter"),
        ("other_mort", {"seals": ["f"]}, "has other_mort"),
        ("class", ["mizerShelf"], "extended class mizerShelf"),
        ("resource_dynamics", ["resource_logistic"], "resource_dynamics resource_logistic"),
        ("rates_funcs", {"Mort": ["myMort"]}, "computes Mort with myMort"),
        ("ext_diffusion", -np.eye(3, 60), "ext_diffusion is -1 for .* but must be at least 0"),
        ("diffusion", np.eye(3, 60), "keeps its diffusion in a slot 'diffusion'"),
        ("rates_funcs", {"RDD": ["constantRDD"]}, "has no constant_reproduction for"),
        ("use_predation_diffusion", [True], "has diffusion"),
        ("second_order_w", {"flux": ["van_leer"], "bin_average": [False]}, "second-order"),
        ("second_order_w", {"flux": ["upwind"], "bin_average": [True]}, "second-order"),
        ("srr", object(), "before mizer 2"),
        (
            "ft_pred_kernel_p",
            np.ones((3, 130)),
            "different kernels for feeding and for predation by",
        ),
        ("w_full", np.linspace(1, 2, 130), "equal ratios"),
        ("w", np.geomspace(1, 2, 60), "the last bins of w_full"),
        (
            "mu_b",
            np.array([[0], [0], [np.nan]]) * np.ones(60),
            "mu_b is nan for Longjaw at 0.001 g",
        ),
        ("catchability", np.array([[1, 1, -1.0]]), "is -1 for gear 1 and Longjaw"),
        ("psi", np.full((3, 60), 2), "must be at most 1"),
        ("metab", np.full((3, 60), "a"), "metab should hold numbers"),
        ("initial_effort", np.ones(2), "initial_effort has shape"),
    ],
)
def test_a_model_beyond_ours_is_refused(slot, value, message, slots):
    with pytest.raises(InputError, match=message):
        model_of_slots(slots | {slot: value})


@pytest.mark.parametrize("slot", [*NEEDED_SLOTS, "ext_encounter"])
def test_a_missing_or_misshapen_slot_never_reaches_the_kernel(slot, slots):
    array = np.ones(2) if slot == "species_params" else np.asarray(slots[slot])
    for wrong in (array[:-1], array[..., 1:], array[None], array[:0], array.flat[0], None, {}):
        with pytest.raises(InputError):
            model_of_slots(slots | {slot: wrong})


def test_an_old_models_names_and_missing_slots(slots):
    older = {"R_max": "r_max", "interaction_resource": "interaction_p", "w_max": "w_inf"}
    table = {older.get(k, k): v for k, v in slots["species_params"].items() if k != "w_inf"}
    old = {slot: slots[slot] for slot in (*NEEDED_SLOTS, "initial_effort")}
    assert biomass(model_of_slots(old | {"species_params": table})) == biomass(
        model_of_slots(slots)
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["closure", "--species", SAVED], "a saved model runs with --model"),
        (["msy", SAVED], "run: harvestlab yields"),
        (["closure", SAVED], "a saved model runs with --model"),
        (["closure", "--model", SAVED, "--gears", EXAMPLES / "lake_gears.csv"], "is a saved model"),
        (["closure", "--model", EXAMPLES / "species.csv", "--gears", SAVED], "only a whole model"),
    ],
)
def test_a_saved_model_in_the_wrong_place_is_recognised(arguments, message):
    done = harvestlab(*arguments)
    assert done.exit_code == 2
    assert message in done.stderr
