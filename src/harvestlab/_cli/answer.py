"""What a model's command found, and what it rests on."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
from tqdm import tqdm

from harvestlab._cli.terminal import printable
from harvestlab._files.text import STANDARD_INPUT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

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


@dataclass(frozen=True)
class Answer:
    """`remarks` go under the table, `content` is the JSON, and `basis` is added to both."""

    title: str
    table: pd.DataFrame
    remarks: list[str]
    content: dict[str, Any]
    draw: Callable[[], "Figure"]
    basis: Basis
    lead: str = ""  # the answer in words, which the text opens with in place of the title


@contextmanager
def progress_bar(total: float, unit: str) -> Iterator[Callable[[float], object]]:
    """It appears only once the work has taken a while."""
    layout = f"{{l_bar}}{{bar}}| {{n:.0f}}/{{total:.0f}} {unit} [{{elapsed}}<{{remaining}}]"
    with tqdm(total=total, delay=1.5, mininterval=0.5, leave=False, bar_format=layout) as bar:
        yield lambda done: bar.update(min(done, total - bar.n))


def file_label(file: Path) -> str:
    return "standard input" if file == STANDARD_INPUT else file.name


def short_label(name: str) -> str:
    """A species' name as it fits in a figure."""
    return printable(name if len(name) <= LONGEST_LABEL else name[: LONGEST_LABEL - 1] + "…")
