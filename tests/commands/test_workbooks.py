import shlex
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from harvestlab import InputError, mizer
from tests.commands.asking import answer, refusal
from tests.support import EXAMPLES, harvestlab

CURRENT = [["A title"], [], [None, "Dace", "Chub"], ["Dace", 1, "0,3"], ["Chub", 0.2, 1]]
OLD = [["species", "Dace", "Chub"], ["Dace", 1, 0.5], ["Chub", 0.5, 1]]
SURVEY = [["year", "Dace", "Chub"], *([2000 + year, 5, 7] for year in range(30))]
SPACES = {
    name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"
    for name in ("office", "table", "text")
} | {"calcext": "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"}
ERROR = (
    'table:formula="of:=LN(-1)" office:value-type="string" office:string-value="" '
    'calcext:value-type="error"><text:p>{}</text:p>'
)
EQUILIBRIUM = pytest.approx([0.7 / 0.94, 0.8 / 0.94])


def test_a_hidden_sheet_is_read_only_by_name(workbook):
    path = workbook(Old=OLD, Current=CURRENT, hidden=["Old"])
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM
    assert harvestlab("community", path).stderr == ""
    assert answer("community", path, "--sheet", "old")["equilibrium"] == pytest.approx([2 / 3] * 2)
    assert "no sheet 'Olde'; the nearest is 'Old'" in (
        harvestlab("community", path, "--sheet", "Olde").stderr
    )
    assert "with --sheet" in harvestlab("community", workbook(Old=OLD, hidden=["Old"])).stderr


def test_the_matrix_is_preferred_to_sheets_with_more_numbers(workbook):
    traits = [["species", "r", "K", "size"], ["Dace", 1, 2, 3], ["Chub", 1, 2, 3]]
    path = workbook(Survey=SURVEY, Traits=traits, Current=CURRENT)
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM
    assert "the sheet 'Current', and not 'Survey', 'Traits'" in harvestlab("community", path).stderr


@pytest.mark.parametrize("sheets", [[], ["--sheet", "interaction", "--sheet", "species"]])
def test_one_workbook_may_hold_two_tables(sheets, workbook, file):
    tables = {
        n: pd.read_csv(EXAMPLES / f"{n}.csv", comment="#") for n in ("species", "interaction")
    }
    path = workbook(**{n: [list(t), *t.to_numpy().tolist()] for n, t in tables.items()})
    short = file("{burn_in_years: 5, closure_years: 2}", "short.yaml")
    assert answer("closure", short, "--species", path, "--interaction", path, *sheets) == answer(
        *("closure", short, "--species", EXAMPLES / "species.csv"),
        *("--interaction", EXAMPLES / "interaction.csv"),
    )


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_kinds_of_workbook(suffix):
    """Both hold OLD, hidden, and then CURRENT. xlwt and odfpy wrote them."""
    path = Path(__file__).with_name(f"two_sheets.{suffix}")
    done = harvestlab("community", path)
    assert (done.exit_code, done.stderr) == (0, "")
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM


def traits(first, second):
    return [["species", "r", "Dace", "Chub"], ["Dace", first, 1, 0.3], ["Chub", second, 0.2, 1]]


def rewrite(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(old, new))


@pytest.fixture
def ods(tmp_path):
    """A cell is text, or the rest of its XML. That is written as LibreOffice 7.4 writes it."""

    def cell(content):
        if not str(content).endswith(">"):
            content = f'office:value-type="string"><text:p>{content}</text:p>'
        return f"<table:table-cell {content}</table:table-cell>"

    def write(rows, after="", manifest=""):
        spaces = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in SPACES.items())
        body = "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in rows)
        with zipfile.ZipFile(tmp_path / "book.ods", "w") as archive:
            archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            archive.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
            archive.writestr(
                "content.xml",
                f"<office:document-content {spaces}><office:body><office:spreadsheet>"
                f'<table:table table:name="S">{body}{after}</table:table>'
                "</office:spreadsheet></office:body></office:document-content>",
            )
        return tmp_path / "book.ods"

    return write


def test_a_formula_without_a_value_is_no_default(workbook, ods):
    never, failed = (
        "row 2, column 'r': holds a formula that was never",
        "'r': holds a formula that f",
    )
    path = workbook(S=traits("=7/10", 0.15))
    assert never in refusal("community", path)
    rewrite(path, "<v />", "<v>0</v>")  # as XlsxWriter does
    assert never in refusal("community", path)
    rewrite(path, "<v>0</v>", "<v>0.7</v>")
    assert answer("community", path) == answer("community", workbook(S=traits(0.7, 0.15)))
    assert never in refusal("community", ods(traits('table:formula="of:=7/10">', 0.15)))
    assert failed in refusal("community", workbook(S=traits("#DIV/0!", 0.15)))
    assert failed in refusal("community", ods(traits(ERROR.format("Err:502"), 0.15)))
    assert failed in refusal("community", Path(__file__).with_name("failed_formulas.xls"))


def test_a_formula_is_found_in_long_format_and_by_other_commands(workbook):
    long = [["focal", "neighbour", "alpha", "K"], ["a", "a", 1, "=2*4"], ["a", "b", 0.3]]
    long += [["b", "a", 0.2, 5], ["b", "b", 1]]
    assert "row 2, column 'K': holds a formula" in refusal("community", workbook(S=long))
    web = [["species", "r", "price", "cost", "a"], ["a", 1, 1, "=1/10", -1]]
    assert "column 'cost': holds a formula" in refusal("foodweb", workbook(S=web))
    stock = [["r", "K", "q"], [0.4, 1000, "=1/10"]]
    assert "column 'q': holds a formula" in refusal("msy", workbook(S=stock))


def test_a_formula_may_say_that_a_value_is_missing(workbook, ods):
    empty_text = 'table:formula="of:=&quot;&quot;"><text:p/>'
    for path in (workbook(S=traits("#N/A", None)), ods(traits(ERROR.format("#N/A"), empty_text))):
        assert "r = 1.75 for every species" in answer("community", path)["assumed"]


def test_a_formula_that_is_not_needed_is_only_warned_of(workbook):
    path = workbook(Current=[*CURRENT, [], [None, "=SUM(B4:B5)", "#DIV/0!"]])
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM
    assert "row 7, column 2: holds a formula" in harvestlab("community", path).stderr


def test_a_stray_cell_far_away_takes_no_memory(workbook, ods):
    xlsx = workbook(Current=CURRENT)
    book = openpyxl.load_workbook(xlsx)
    book["Current"]["AZ1048576"] = book["Current"]["XFD2"] = book.active["XFD1048576"] = "x"
    book.save(xlsx)
    far = (
        '<table:table-row table:number-rows-repeated="1048572"><table:table-cell/>'
        "</table:table-row>"
        '<table:table-row><table:table-cell table:number-columns-repeated="51"/>'
        '<table:table-cell office:value-type="float" office:value="1"/></table:table-row>'
    )
    paths = [xlsx, ods(traits(1, 1), after=far), Path(__file__).with_name("stray_cell.xls")]
    script = (
        "import pathlib, sys; from harvestlab._files.grids import read_grid\n"
        "print(*(max(read_grid(pathlib.Path(name)).rows) for name in sys.argv[1:]))\n"
        "print(pathlib.Path('/proc/self/status').read_text().split('VmHWM:')[1].split()[0])"
    )
    if not Path("/proc/self/status").exists():
        pytest.skip("measures memory as Linux reports it")
    last_rows, peak = subprocess.check_output(
        [sys.executable, "-c", script, *paths], text=True
    ).splitlines()
    assert last_rows == "5 3 3"
    assert int(peak) < 300_000  # kB; each file would take over a gigabyte


def test_a_password_is_named(ods, tmp_path):
    locked = ods(traits(1, 1), manifest="<manifest:encryption-data/>")
    assert "has a password" in refusal("community", locked)
    old = Path(__file__).with_name("failed_formulas.xls").read_bytes()
    start = old.index(b"\x09\x08\x10\x00") + 20  # the record after the workbook's first
    for content in (
        old[:start] + b"\x2f\x00" + old[start + 2 :],  # FILEPASS
        old + "EncryptedPackage".encode("utf-16-le"),
    ):
        (tmp_path / "locked.xls").write_bytes(content)
        assert "has a password" in refusal("community", tmp_path / "locked.xls")


def test_msy_reads_a_sheet_of_parameters(workbook):
    path = workbook(Survey=SURVEY, Cod=[["r", 0.4], ["K", 1000]], Ling=[["r", "K"], [0.2, 60]])
    assert answer("msy", path, "--sheet", "Cod")["msy"] == pytest.approx(100)
    assert answer("msy", path, "--sheet", "Ling")["msy"] == pytest.approx(3)


def test_an_idle_option_is_warned_of():
    idle = harvestlab("community", EXAMPLES / "community.csv", "--sheet", "Current")
    assert "no table was read from a sheet 'Current'" in idle.stderr


def test_a_workbook_of_catches_gets_one_line_from_msy(workbook):
    (line,) = harvestlab("msy", workbook(Survey=SURVEY)).stderr.splitlines()
    assert "fits no data" in line


@pytest.mark.parametrize("formula", ["=1/5", "#DIV/0!"])
def test_a_formula_takes_no_default_of_mizers(formula, workbook):
    header = ["species", "w_inf", "w_mat", "beta", "sigma", "R_max", "k_vb", "z0"]
    species = workbook(S=[header, ["Pike", 9000, 1500, 80, 1.3, 3e8, 0.2, formula]])
    for command in ("project --years 1", "yields", "closure --model", "closure --species"):
        assert "row 2, column 'z0': holds a formula" in refusal(*command.split(), species)
    gears = workbook(S=[["species", "gear", "catchability"], ["Pike", "net", formula]])
    question = ["project", EXAMPLES / "lake_species.csv", "--years", 1, "--gears", gears]
    assert "row 2, column 'catchability': holds a formula" in refusal(*question)


def test_the_suggested_closure_reads_the_same_sheet(workbook, file):
    header = ["species", "w_inf", "w_mat", "beta", "sigma", "R_max", "k_vb"]
    traits = [9000, 1500, 80, 1.3, 3e8, 0.2]
    path = workbook(New=[header, ["Pike", *traits]], Old=[header, ["Cod", *traits]])
    short = file("{burn_in_years: 5, closure_years: 2}", "short.yaml")
    shown = harvestlab("closure", short, "--species", path, "--sheet", "Old").stdout
    _, *command = shlex.split(shown.split("run: ")[1].splitlines()[0])
    assert answer(*command)["species"] == ["Cod"]


def test_python_is_not_advised_to_use_an_option(workbook):
    pike, cod = ([["species", "w_inf"], [name, 9000]] for name in ("Pike", "Cod"))
    with pytest.raises(InputError, match="unhide the one"):
        mizer.read_model(workbook(Old=cod, hidden=["Old"]))
    with pytest.warns(
        UserWarning, match="not 'Old'. To read another, save it in a file of its own"
    ):
        mizer.read_model(workbook(New=pike, Old=cod))
    assert mizer.read_model(workbook(Old=cod)).species == ("Cod",)


# Each remedy that a message on a workbook gives is followed below.


def reads_quietly(path, *options):
    assert harvestlab("community", path, *options).stderr == ""
    return answer("community", path, *options)


@pytest.mark.parametrize(
    ("formula", "advice"), [("=7/10", "Type in its value"), ("#DIV/0!", "or type in a value")]
)
def test_typing_in_a_value(formula, advice, workbook, file):
    assert advice in refusal("community", workbook(S=traits(formula, 0.15)))
    as_text = file("species,r,Dace,Chub\nDace,0.7,1,0.3\nChub,0.15,0.2,1")
    assert reads_quietly(workbook(S=traits(0.7, 0.15))) == answer("community", as_text)


def test_recalculating_a_workbook(workbook):
    """The fixture is this workbook after LibreOffice 7.4 calculated it. One formula gives 0."""
    rows = [["species", "r", "Dace", "Chub"], ["Dace", "=7/10", 1, "=1-1"], ["Chub", 0.15, 0.2, 1]]
    assert "recalculate the workbook" in refusal("community", workbook(S=rows))
    rows[1] = ["Dace", 0.7, 1, 0]
    recalculated = reads_quietly(Path(__file__).with_name("recalculated.xlsx"))
    assert recalculated == answer("community", workbook(S=rows))
    assert recalculated["equilibrium"] == pytest.approx([1, 0.8])


@pytest.mark.parametrize(
    ("sheets", "advice"),
    [
        ({"hidden": ["Current"]}, "name a hidden one with --sheet"),
        ({"Old": [*OLD, [], ["# Count", 1, 2, 3]]}, "To read another, name it with --sheet"),
    ],
)
def test_naming_a_sheet(sheets, advice, workbook):
    path = workbook(Current=CURRENT, **sheets)
    assert advice in harvestlab("community", path).stderr
    assert reads_quietly(path, "--sheet", "Current")["equilibrium"] == EQUILIBRIUM


def test_saving_a_table_in_a_file_of_its_own(workbook):
    path = workbook(Current=CURRENT)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/image1.bmp", bytes(21_000_000))
    assert "save the table in a file of its own" in refusal("community", path)
    assert reads_quietly(workbook(Current=CURRENT))["equilibrium"] == EQUILIBRIUM


def test_saving_a_copy_without_a_password(ods):
    locked = ods(traits(1, 1), manifest="<manifest:encryption-data/>")
    assert "save a copy without one" in refusal("community", locked)
    assert reads_quietly(ods(traits(1, 1)))["equilibrium"] == EQUILIBRIUM


def test_saving_a_binary_workbook_as_xlsx(workbook):
    """Nothing here writes .xlsb, so an .xlsx is given the part by which that format is told."""
    path = workbook(Current=CURRENT)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/workbook.bin", b"")
    assert "save it as .xlsx" in harvestlab("community", path).stderr
    assert reads_quietly(workbook(Current=CURRENT))["equilibrium"] == EQUILIBRIUM
