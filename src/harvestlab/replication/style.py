"""The look that every paper's figures share. The workflow adds the title, and saves the figure.

Examples
--------
>>> figure, (left, right) = panels(1, 2, height=3)
>>> _ = left.plot([0.1, 0.2], [5, 8], color=BLUE, label="Calm")
>>> letter_panels([left, right], ["Catch", "Risk"])
>>> legend_below(figure, left)
"""

from harvestlab._drawing.style import (
    BLACK,
    BLUE,
    COLOURS,
    GREEN,
    GREY,
    LINES,
    MARKERS,
    ORANGE,
    PALE,
    PINK,
    SKY,
    YELLOW,
    legend_below,
    letter_panels,
    log_axis,
    panels,
)

__all__ = [
    "BLACK",
    "BLUE",
    "COLOURS",
    "GREEN",
    "GREY",
    "LINES",
    "MARKERS",
    "ORANGE",
    "PALE",
    "PINK",
    "SKY",
    "YELLOW",
    "legend_below",
    "letter_panels",
    "log_axis",
    "panels",
]
