from pathlib import Path

import jsonschema
import numpy as np
import pytest
import yaml

from harvestlab import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab._files.raw import pack, read_raw, write_raw
from harvestlab._files.writing import written_whole
from harvestlab.study import config
from harvestlab.study.config import load_config
from tests.support import REFERENCE, ROOT, stored_config

DEFAULTS = stored_config().papers
RELEASED = sorted(path.stem for path in REFERENCE.glob("release1/default/*.yaml"))


def section(text, paper="enberg2006"):
    return load_config({paper: yaml.safe_load(text)}).papers[paper]


@pytest.mark.parametrize("text", ["1e-6", "1.0e-6", "0.000001", "'1E-06'"])
def test_every_spelling_of_a_number_gives_the_same_jobs(text):
    assert (
        section(f"threshold: {text}").model_dump_json() == DEFAULTS["enberg2006"].model_dump_json()
    )


def test_a_count_may_have_an_exponent():
    assert section("replicates: 1e3").replicates == {"management": 1000, "noise": 1000}


def test_a_partial_section_changes_only_its_keys():
    changed = section(
        "{steps: '7', hold_equilibrium: 'false', readings: {fitted: {paper_replicates: 50}}}"
    )
    expected = {"steps": 7, "hold_equilibrium": False, "paper_replicates": 50}
    assert changed.settings("fitted") == DEFAULTS["enberg2006"].settings("fitted").model_copy(
        update=expected
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"enberg2006": {"threshold": "abc"}}, "enberg2006.threshold: should be a number"),
        ({"enberg2006": {"threshold": float("nan")}}, "enberg2006.threshold: .*finite"),
        ({"enberg2006": {"steps": 2.5}}, "enberg2006.steps: .*integer"),
        ({"enberg2006": {"growth_rat": 2}}, "nearest is 'growth_rate'"),
        (
            {"enberg2006": {"readings": {"mine": {"stepz": 2}}}},
            "readings.mine: .*nearest is 'steps'",
        ),
        ({"enberg2006": {"alternatives": {"steps": [0]}}}, "alternatives.steps"),
        ({"enberg2006": {"replicates": {"nois": 50}}}, "nearest is 'noise'"),
        ({"ghosh2014": {"holling_tanner": {"atack": 1}}}, "holling_tanner: .*nearest is 'attack'"),
        ({"ghosh2014": {"allee_threshold": 200}}, "ghosh2014.*below carrying_capacity"),
        ({"zhang2016": {"replicates": 20}}, "no randomness"),
        ({"enberg2006": {"growth_rate": True}}, "growth_rate: should be a number"),
        ({"papers": ["zhang"]}, "neither a shipped paper nor a folder; the nearest is 'zhang2016'"),
        ({"enberg206": {}}, "nearest is 'enberg2006'"),
        ({"shard_size": 250}, "shard_size: .*multiple of 200"),
    ],
)
def test_bad_settings_name_their_key(changes, message):
    with pytest.raises(InputError, match=message):
        load_config(changes)


@pytest.mark.parametrize("paper", DEFAULTS)
def test_the_stored_settings_are_the_defaults_and_load_as_a_config(paper):
    assert (
        load_config(read_mapping(ROOT / "results" / paper / "settings.yaml")).papers[paper]
        == DEFAULTS[paper]
    )


@pytest.mark.parametrize("paper", DEFAULTS)
def test_stored_settings_take_nothing_from_later_defaults(paper, monkeypatch):
    folder = DEFAULTS[paper].folder
    later = dict.fromkeys(DEFAULTS[paper].base, "unusable") | {"readings": {"newer": {}}}
    monkeypatch.setattr(folder, "defaults", folder.defaults | later)
    assert load_config(DEFAULTS[paper].as_config()).papers[paper] == DEFAULTS[paper]


@pytest.mark.parametrize("paper", RELEASED)
def test_the_first_releases_settings_gain_only_what_keeps_their_meaning(paper):
    stored = read_mapping(REFERENCE / "release1" / "default" / f"{paper}.yaml")
    now, added = (
        load_config(stored).papers[paper].as_config(),
        DEFAULTS[paper].folder.added_settings,
    )
    assert now == {"seed": 1, paper: stored[paper] | added}


def test_a_section_in_the_shipped_config_file_still_counts(monkeypatch, tmp_path):
    edited = read_mapping(config.DEFAULTS_FILE) | {"zhang2016": {"effort": 0.3}}
    (tmp_path / "config.yaml").write_text(yaml.safe_dump(edited))
    monkeypatch.setattr(config, "DEFAULTS_FILE", tmp_path / "config.yaml")
    assert load_config({}).papers["zhang2016"].base["effort"] == 0.3
    assert load_config({}).default_readings("zhang2016") == {}


def test_the_first_reading_named_is_the_headline():
    assert section("readings: {mine: {steps: 5}, printed: {}}").headline == "mine"
    assert section("readings: {mine: {steps: 5}, fitted: null}").headline == "printed"


def test_an_output_folder_may_start_from_home():
    assert load_config({"output": "~/x"}).paths.results == Path.home() / "x" / "results"


def test_the_schema_takes_every_shipped_config_and_refuses_a_bad_one():
    schema = yaml.safe_load((ROOT / "workflow" / "schemas" / "config.schema.yaml").read_text())
    files = [*ROOT.glob("config/*.yaml"), *ROOT.glob("results/*/settings.yaml")]
    for path in [*files, *REFERENCE.glob("release*/default/*.yaml")]:
        jsonschema.validate(yaml.safe_load(path.read_text()), schema)
    for bad in ({"sead": 1}, {"enberg2006": {"replicates": 2}}, {"shard_size": 250}):
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate(bad, schema)


def test_yaml_traps(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("seed: 010\n", encoding="utf-16")
    assert read_mapping(path) == {"seed": 10}
    path.write_text("seed: 1\nseed: 2\n")
    with pytest.raises(InputError, match=r"line 2.*'seed' is given twice"):
        read_mapping(path)


@pytest.mark.parametrize(
    ("paper", "experiment"), [("enberg2006", "noise"), ("matsuda2006", "three_species")]
)
def test_a_shard_is_its_batches(paper, experiment):
    def simulated(*shards):
        first = DEFAULTS[paper].shards("printed", experiment)[0]
        parts = (first.model_copy(update={"start": s.start, "stop": s.stop}) for s in shards)
        return pack(rows for part in parts for rows in part.simulate(DEFAULTS[paper].folder))

    np.testing.assert_equal(simulated(range(250)), simulated(range(200), range(200, 250)))


def test_a_failed_write_keeps_the_old_file(tmp_path):
    def fail_halfway():
        with written_whole(tmp_path / "table.csv") as file:
            file.write(b"half")
            raise OSError(28, "No space left on device")

    (tmp_path / "table.csv").write_text("old")
    with pytest.raises(OSError, match=r"No space.*table\.csv"):
        fail_halfway()
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"table.csv": "old"}


def test_raw_format_1_is_read_and_a_later_one_refused(tmp_path, monkeypatch):
    columns = read_raw(REFERENCE / "format1.npz")["outcomes"]
    assert {name: values.tolist() for name, values in columns.items()} == {
        "management": ["harvest", "stocking"],
        "species": [4, 4],
        "lost": [True, False],
        "rate": [0.2, 0.025],
    }
    with monkeypatch.context() as patch:
        patch.setattr("harvestlab._files.raw.FORMAT_VERSION", 99)
        write_raw(tmp_path / "later.npz", [("outcomes", {"lost": [True]})])
    with pytest.raises(InputError, match="format 99; upgrade"):
        read_raw(tmp_path / "later.npz")
