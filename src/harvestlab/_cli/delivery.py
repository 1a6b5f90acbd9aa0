"""Prints an answer, and saves its table and its figure."""

import json
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from pathlib import Path

import click
from tabulate import tabulate

from harvestlab._cli.answer import Answer
from harvestlab._cli.terminal import printable
from harvestlab._errors import InputError
from harvestlab._files.tables import latex, markdown, text_rows, write_csv
from harvestlab._files.writing import check_writable, write_text

PLOT_SUFFIXES = (".png", ".pdf", ".svg")
TABLE_SUFFIXES = (".csv", ".md", ".tex", ".html")


@dataclass(frozen=True)
class Delivery:
    """What the options --json, --plot and --table ask for."""

    as_json: bool
    plot: Path | None
    table: Path | None

    def check(self, inputs: Sequence[Path]) -> None:
        """Refuses, before any work is done, a file that could not or should not be written."""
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
        content = answer.content | asdict(answer.basis)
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
    notes = [*answer.remarks, "", *answer.basis.lines()]
    return "\n".join(
        [printable(answer.lead or answer.title), "", table, "", *map(printable, notes)]
    )


def _save_table(path: Path, answer: Answer) -> None:
    table = answer.table.map(lambda cell: printable(cell) if isinstance(cell, str) else cell)
    match path.suffix.lower():
        case ".csv":
            write_csv(path, table)
        case ".md":
            write_text(path, markdown(table))
        case ".tex":
            write_text(path, latex(table, printable(answer.title)))
        case _:
            header, *rows = text_rows(table)
            html = tabulate(rows, header, "html", disable_numparse=True)
            write_text(path, f'<!DOCTYPE html>\n<meta charset="utf-8">\n{html}\n')
