"""Any table's LaTeX must compile under the plainest preamble, and fit an A4 page."""

import re
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest

from harvestlab._files.latex_text import latex_text
from harvestlab._files.tables import latex, text_rows
from tests.support import ROOT, stored

PAGE = (210 - 2 * 20) / 25.4 * 72.27  # A4 less margins of 2 cm, in points
TEXT = 345
SENTENCE = "With α ≥ 0.5 the χ² is 3 × “ours” ± 2, or −1 in the paper’s own units. "  # noqa: RUF001
NAMES = [
    "Þorskur",
    "Śledź bałtycki",
    "Węgorz",
    "Cá hồi",
    "Треска",
    "Σαρδέλα",
    "鱈",
    "*[x]",
    "a\n\nb",
]
NUMBERS = pd.DataFrame(
    -np.random.default_rng(1).random((30, 15)) * 1e-7,
    columns=[f"variance_of_losses_{column}" for column in range(15)],
)
HARD = {
    "numbers": NUMBERS,
    "repeated rows": pd.concat([NUMBERS, NUMBERS]),
    "sentences": pd.DataFrame({"claim": SENTENCE * 2, "ours": [0.5] * 30, "note": SENTENCE * 9}),
    "only sentences": pd.DataFrame({f"note {n}": [SENTENCE * 3] * 2 for n in range(7)}),
    "names": pd.DataFrame(1.5, index=NAMES, columns=NAMES).reset_index(),
    "long words": pd.DataFrame(
        {"W" * 90: ["m" * 200, "\\{%$#&_^~" * 20], "b": ["é" * 99, "ж" * 40]}
    ),
    "no rows": pd.DataFrame(columns=["a", "b"]),
}
needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")


def compiled_widths(tables, folder):
    """The width that TeX gave each longtable, in points."""
    (folder / "tables.tex").write_text(
        r"\documentclass[a4paper]{article}\usepackage{booktabs,longtable}\begin{document}"
        + "\n".join(latex(table, f"Table 3. {SENTENCE}") for table in tables)
        + r"\end{document}",
        encoding="utf-8",
    )
    command = ["pdflatex", "-draftmode", "-halt-on-error", "-interaction=nonstopmode", "tables"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    log = (folder / "tables.log").read_text(errors="replace")
    assert not re.findall("Overfull.*|Missing character.*", log)
    recorded = (folder / "tables.aux").read_text().split(r"\gdef \LT@")[1:]
    assert len(recorded) >= len(tables)
    return [sum(map(float, re.findall(r"\{([\d.]+)pt\}", entry))) for entry in recorded]


@needs_tex
def test_hard_tables_and_every_stored_one_fit_the_page(tmp_path):
    results = ROOT / "results"
    names = [path.relative_to(results).with_suffix("") for path in results.glob("*/*.csv")]
    assert len(names) > 20
    assert max(compiled_widths([*HARD.values(), *map(stored, names)], tmp_path)) <= PAGE


@needs_tex
def test_a_table_keeps_out_of_the_margins_if_it_can(tmp_path):
    table = pd.DataFrame({f"Mean number of species lost, case {n}": [0.1234] for n in range(8)})
    (width,) = compiled_widths([table], tmp_path)
    assert 0.7 * TEXT < width <= TEXT


@needs_tex
def test_every_character_of_the_common_alphabets_and_signs_compiles(tmp_path):
    codes = [*range(0x530), *range(0x1E00, 0x2300), *range(0xFB00, 0xFB07), 0xFEFF, 0x1F41F]
    table = pd.DataFrame({"text": [f"{chr(code)}a{chr(code)}" for code in codes]})
    assert max(compiled_widths([table], tmp_path)) <= TEXT


@pytest.mark.parametrize("name", ["numbers", "repeated rows"])
def test_a_split_table_keeps_every_cell_beside_its_rows_label(name):
    parts = re.findall(r"\\endhead\n(.*?)\\bottomrule", latex(HARD[name], "Wide"), re.DOTALL)
    cells = [[row.removesuffix(r" \\").split(" & ") for row in p.splitlines()] for p in parts]
    assert len(cells) > 1
    labels = [row[0] for row in cells[0]]
    assert len(set(labels)) == len(labels)
    assert all([row[0] for row in part] == labels for part in cells)
    joined = [[cell for part in cells for cell in part[row][1:]] for row in range(len(labels))]
    kept = (
        joined
        if name == "repeated rows"
        else [[a, *b] for a, b in zip(labels, joined, strict=True)]
    )
    assert kept == text_rows(HARD[name])[1:]


def test_sentences_wrap_within_the_page_under_an_unnumbered_caption():
    source = latex(HARD["sentences"], "Table 3. Claims")
    widths = [float(points) for points in re.findall(r"p\{([\d.]+)pt\}", source)]
    assert len(widths) == 2
    assert sum(widths) < PAGE
    assert re.findall(r"\\caption.*", source) == [r"\caption*{\normalsize Table 3. Claims} \\"]
    assert source.isascii()


@pytest.mark.parametrize(
    ("text", "spelling"),
    [
        ("χ² ≥ 1", r"$\chi$\textsuperscript{2} $\geq$ 1"),
        ("Sébaste", r"S\'{e}baste"),
        ("Se\N{COMBINING ACUTE ACCENT}baste", r"S\'{e}baste"),
        ("Rødspætte", r"R\o{}dsp\ae{}tte"),
        ("ồí", r"$\grave{\hat{\textrm{o}}}$\'{\i}"),
        ("--flag", "-{}-flag"),
        ("鱈", r"\unicode{鱈}{9C48}"),
    ],
)
def test_spellings(text, spelling):
    assert latex_text(text) == spelling
