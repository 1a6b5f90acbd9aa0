import hashlib
import json
import re
import shutil
from html.parser import HTMLParser

import pytest

from harvestlab.report.page import render_report
from tests.support import ROOT, harvestlab, stored_config

pytestmark = pytest.mark.xdist_group("workflow")


class Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found = []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.found.append((tag, dict(attributes)))


def test_verify_passes_and_changes_nothing(copied):
    before = copied.files("**/*.*")
    assert "zhang2016: same" in copied.command("verify", "zhang2016")
    assert copied.files("**/*.*") == before


def test_verify_names_each_change(copied):
    results = copied.folder / "results"
    table = results / "enberg_kaitala" / "table1.csv"
    header, first, second, *rest = table.read_text().splitlines()
    table.write_text("\r\n".join([header, first, second.replace(",250", ",251"), *rest[:-1]]))
    (results / "enberg_kaitala" / "sampling.md").unlink()
    joint = results / "scorecard.csv"
    joint.write_text(joint.read_text().replace("differs", "agrees"))
    (results / "scorecard.md").write_text("All agree.")
    output = copied.command("verify", "enberg_kaitala", status=1)
    assert "results/scorecard.md, row 1: stored 'All agree.'" in output
    assert re.search(
        r"table1.csv, row 3 \(printed, 4, .*column replicates: stored '251', recomputed '250'",
        output,
    )
    assert "table1.csv: lacks the row fitted,8," in output
    assert "sampling.md: is missing" in output
    assert re.search(r"results/scorecard.csv, row \d+ .*column verdict: stored 'agrees'", output)
    assert output.count("table1.csv") == 2


def test_verify_refuses_what_it_cannot_check(tmp_path):
    assert "nearest is 'zhang2016'" in harvestlab("verify", "zhang").stderr
    assert harvestlab("verify", "--directory", tmp_path).exit_code == 2


def test_the_report_is_whole_and_self_contained(finished):
    page = (finished.folder / "results" / "report.html").read_text()
    tags = Tags(page).found
    links = [
        value
        for _, attributes in tags
        for key, value in attributes.items()
        if key in ("src", "href")
    ]
    anchors = {f"#{attributes['id']}" for _, attributes in tags if "id" in attributes}
    assert [link for link in links if not link.startswith("data:") and link not in anchors] == []
    assert sum(tag == "img" for tag, _ in tags) == len(finished.files("figures/**/*.png"))
    rows = (finished.folder / "results" / "scorecard.csv").read_text().count("\n") - 1
    assert sum("data-verdict" in attributes for _, attributes in tags) == rows
    assert "There is no sensitivity run yet" in page


def test_the_report_shows_a_sensitivity_run_and_escapes_text(monkeypatch):
    hostile = "<img src=x onerror=alert(1)>"
    monkeypatch.setattr("harvestlab.report.summaries.in_words", lambda _: hostile)
    page = render_report(stored_config().placed(ROOT))
    assert "&lt;img src=x" in page
    assert hostile not in page
    assert "Other seeds" in page
    assert "allowed readings" in page.partition('<article id="paper-zhang2016">')[2]


def test_the_report_hides_a_stale_sensitivity_run():
    page = render_report(stored_config(zhang2016={"effort": 0.2}).placed(ROOT))
    assert "belongs to other results for Zhang" in page
    assert "It holds in" not in page.partition('<article id="paper-zhang2016">')[2]
    assert "It holds in" in page
    assert "Other seeds" in page


def test_the_report_says_when_it_has_no_counts(tmp_path):
    skipped = shutil.ignore_patterns("raw", "sensitivity*")
    for name in ("results", "figures"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=skipped)
    assert "there are no counts" in render_report(stored_config().placed(tmp_path))
    assert "there are no counts" not in render_report(stored_config().placed(ROOT))


def test_provenance_hashes_the_outputs(finished):
    record = json.loads((finished.folder / "results" / "provenance.json").read_text())
    assert record["seed"] == 1
    assert record["settings"]["enberg_kaitala"]["replicates"] == {"management": 250}
    assert {"numpy", "snakemake", "harvestlab"} <= set(record["versions"])
    assert record["code"]["enberg2006"]["statsmodels"] == record["versions"]["statsmodels"]
    files = finished.tables() | finished.files("figures/**/*.png")
    assert record["sha256"] == {
        name: hashlib.sha256(content).hexdigest() for name, content in files.items()
    }


def test_snakemakes_own_report_has_the_captions(copied):
    copied.run("--report", "report.html")
    assert "unmanaged control" in (copied.folder / "report.html").read_text()


def test_the_sensitivity_target(copied):
    """With its reruns cut down to one alternative, and two allowed readings of one paper."""
    changes = {"other_seeds": 0, "allowed_readings": 2}
    for name, reruns in copied.config().reruns.items():
        changes[name] = {
            "alternatives": {key: [] for key in reruns.alternatives},
            "open_choices": dict.fromkeys(reruns.open_choices if name != "zhang2016" else ()),
        }
    for name in ("enberg2006", "enberg_kaitala", "matsuda2006"):
        changes[name]["readings"] = {"fitted": None}
    changes["enberg_kaitala"]["alternatives"]["cascade"] = ["any"]
    (copied.folder / "few.json").write_text(json.dumps(changes))
    copied.command("run", "sensitivity", "--configfile", copied.source / "test.yaml", "few.json")
    results = copied.folder / "results"
    choices = (results / "sensitivity" / "choices.csv").read_text().splitlines()
    assert len(choices) == 3
    assert re.match(
        r"enberg_kaitala,printed,alternative,cascade,any,Table 1,[\d.]+,[\d.]+,-", choices[1]
    )
    assert re.search(
        r"^zhang2016,.*,Abstract,\d,2,not assessed,\d,\d$",
        (results / "conclusions.csv").read_text(),
        re.M,
    )
    assert "One choice changed at a time" in (results / "report.html").read_text()
    assert "joint tables: same" in copied.command("verify", "zhang2016")

    def rows(paper):
        lines = (line for t in copied.tables("sensitivity").values() for line in t.splitlines())
        return [line for line in lines if line.startswith(paper.encode())]

    before = rows("zhang2016"), rows("enberg_kaitala")
    changes["enberg_kaitala"]["alternatives"]["cascade"] = ["non_target"]
    (copied.folder / "few.json").write_text(json.dumps(changes))
    files = ["--configfile", copied.source / "test.yaml", "few.json"]
    assert "2 of 2 jobs" in copied.command("run", "enberg_kaitala_sensitivity", *files)
    assert rows("zhang2016") == before[0] != []
    assert rows("enberg_kaitala") != before[1]
    assert "belongs to other results" not in (results / "report.html").read_text()
