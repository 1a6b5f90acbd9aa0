"""What a model's command found, and the ways to deliver it."""

import json
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
import numpy as np
import pandas as pd
from tabulate import tabulate
from tqdm import tqdm

from harvestlab._arrays import Floats
from harvestlab._cli.terminal import printable
from harvestlab._errors import InputError
from harvestlab._files.tables import latex, markdown, text_rows, write_csv
from harvestlab._files.text import STANDARD_INPUT
from harvestlab._files.writing import check_writable, write_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from harvestlab._files.sheets import Sheet

PLOT_SUFFIXES = (".png", ".pdf", ".svg")
TABLE_SUFFIXES = (".csv", ".md", ".tex", ".html")
LONGEST_LABEL = 24


@dataclass(frozen=True)
class Basis:
    """What an answer rests on. `assumed` has each value that the user did not give."""

    equation: str
    sign_convention: str
    assumed: list[str]

    def lines(self) -> list[str]:
        return [
            f"Equation: {self.equation}",
            f"Signs: {self.sign_convention}",
            f"Assumed: {'; '.join(self.assumed) or 'nothing'}.",
        ]


def filled_in(
    trait: str, values: Floats, default: float, names: Sequence[str]
) -> tuple[Floats, list[str]]:
    """A column with `default` for each NaN, and what that adds to `Basis.assumed`."""
    missing = np.isnan(values)
    if not missing.any():
        return values, []
    whom = "every species" if missing.all() else ", ".join(compress(names, missing))
    return np.where(missing, default, values), [f"{trait} = {default:g} for {whom}"]


def optional_trait(
    sheet: "Sheet", headings: Sequence[str], default: float, **bounds: float
) -> tuple[Floats, list[str]]:
    """As `filled_in`, and with a warning if the table has the column but leaves gaps in it."""
    column = sheet.find_trait(*headings)
    values = sheet.optional_numbers(column, **bounds)
    values, assumed = filled_in(headings[0], values, default, sheet.names)
    if column is not None and assumed:
        warnings.warn(
            f"{sheet.path}: a missing {headings[0]} is taken as {default:g}, so {assumed[0]}",
            stacklevel=2,
        )
    return values, assumed


@dataclass(frozen=True)
class Answer:
    """`remarks` go under the table, `content` is the JSON, and `basis` is added to both."""

    title: str
    table: pd.DataFrame
    remarks: list[str]
    content: dict[str, Any]
    draw: Callable[[], "Figure"]
    basis: Basis | None = None
    lead: str = ""  # the answer in words, which the text opens with in place of the title


@dataclass(frozen=True)
class Outputs:
    as_json: bool
    plot: Path | None
    table: Path | None

    def check(self, inputs: Sequence[Path]) -> None:
        """Before any work is done."""
        for option, path, suffixes in (
            ("--plot", self.plot, PLOT_SUFFIXES),
            ("--table", self.table, TABLE_SUFFIXES),
        ):
            if path is None:
                continue
            if path.suffix.lower() not in suffixes:
                raise InputError(f"{option}: {path} should end in one of {', '.join(suffixes)}")
            with _writing(path):
                check_writable(path)
            for given in inputs:
                with suppress(OSError):  # either may not exist
                    if path.samefile(given):
                        raise InputError(f"{option}: {path} is an input, and would be overwritten")

    def deliver(self, answer: Answer) -> None:
        content = answer.content | (asdict(answer.basis) if answer.basis else {})
        click.echo(json.dumps(content, indent=2) if self.as_json else _as_text(answer))
        if self.table:
            with _writing(self.table):
                _save_table(self.table, answer)
        if self.plot:
            with _writing(self.plot):
                _save_plot(self.plot, answer)


def _save_plot(path: Path, answer: Answer) -> None:
    from harvestlab._drawing import style  # slow to import

    style.use_style()
    style.use_installed_fonts_too()
    with warnings.catch_warnings(record=True) as caught:
        style.save(answer.draw(), path, title=printable(answer.title), with_pdf=False)
    lacking: dict[str, None] = {}
    for warning in caught:
        if glyph := re.match(r"Glyph (\d+) ", str(warning.message)):
            lacking[chr(int(glyph[1]))] = None
        else:
            warnings.warn(warning.message, stacklevel=2)
    if lacking:
        warnings.warn(
            f"{path}: its fonts lack {' '.join(lacking)}, which are drawn as boxes. "
            "For a figure, give the species names in Latin letters",
            stacklevel=2,
        )


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror})") from None


def _as_text(answer: Answer) -> str:
    header, *rows = ([printable(cell) for cell in row] for row in text_rows(answer.table))
    table = tabulate(rows, header, disable_numparse=True)
    notes = [*answer.remarks, *(["", *answer.basis.lines()] if answer.basis else [])]
    return "\n".join(
        [printable(answer.lead or answer.title), "", table, "", *map(printable, notes)]
    ).rstrip()


def _save_table(path: Path, answer: Answer) -> None:
    table = answer.table.map(lambda cell: printable(cell) if isinstance(cell, str) else cell)
    header, *rows = text_rows(table)
    match path.suffix.lower():
        case ".csv":
            write_csv(path, table)
        case ".md":
            write_text(path, markdown(table))
        case ".tex":
            write_text(path, latex(table, printable(answer.title)))
        case _:
            html = tabulate(rows, header, "html", disable_numparse=True)
            write_text(path, f'<!DOCTYPE html>\n<meta charset="utf-8">\n{html}\n')


@contextmanager
def progress_bar(total: float, unit: str) -> Iterator[Callable[[float], object]]:
    """It appears only once the work has taken a while."""
    layout = f"{{l_bar}}{{bar}}| {{n:.0f}}/{{total:.0f}} {unit} [{{elapsed}}<{{remaining}}]"
    with tqdm(total=total, delay=1.5, mininterval=0.5, leave=False, bar_format=layout) as bar:
        yield lambda done: bar.update(min(done, total - bar.n))


@contextmanager
def blaming(*files: Path | None) -> Iterator[None]:
    """Puts the files' names before a model's complaint about their content."""
    try:
        yield
    except InputError as error:
        names = ", ".join(str(file) for file in files if file)
        raise InputError(f"{names}: {error}" if names else str(error)) from None


def file_label(file: Path) -> str:
    return "standard input" if file == STANDARD_INPUT else file.name


def short_label(name: str) -> str:
    """A species' name as it fits in a figure."""
    return printable(name if len(name) <= LONGEST_LABEL else name[: LONGEST_LABEL - 1] + "…")
