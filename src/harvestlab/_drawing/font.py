"""DejaVu Sans, which ships with matplotlib and so is the same everywhere, made quick to embed.

Embedding a font in a PDF unpacks its typesetting tables each time, which took a third of all
plotting. Labels do not need those tables, so figures use a temporary copy without them.
"""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import matplotlib as mpl
from fontTools.ttLib import TTFont
from matplotlib.font_manager import FontEntry, fontManager

FAMILY = "DejaVu Sans"
FILES = {400: "DejaVuSans.ttf", 700: "DejaVuSans-Bold.ttf"}
TYPESETTING_TABLES = ("GPOS", "GSUB", "GDEF", "MATH", "FFTM")


@cache
def register_font() -> TemporaryDirectory[str]:
    """The cache keeps the folder until the program ends."""
    folder = TemporaryDirectory(prefix="harvestlab-fonts-")
    for weight, name in FILES.items():
        original, copy = Path(mpl.get_data_path(), "fonts", "ttf", name), Path(folder.name, name)
        with TTFont(original, recalcTimestamp=False) as font:
            for table in set(TYPESETTING_TABLES) & set(font.keys()):
                del font[table]
            font.save(copy)
        entry = FontEntry(str(copy), name=FAMILY, weight=weight, size="scalable")
        fontManager.ttflist.insert(0, entry)  # first, so that it is preferred to the original
    return folder
