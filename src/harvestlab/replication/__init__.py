"""All that a paper's folder needs to simulate, analyse and audit it. See docs/own_paper.md.

| In the paper's | Use |
|---|---|
| settings.py | `BaseSettings`, `Increasing` |
| simulate.py | `Batch`, `Rows` |
| analyse.py | `Simulated`, `means`, `select`, `Tally` |
| plot.py | `Results`, `style` |
| score.py | `Scorecard`, `PublishedTable`, `PublishedNumber`, `Comparison`, `Resampler` |
| claims.py | `Estimate`, `Judge`, `Check`, `percent`, `points`, `listed` |
| checks.py | `Rerunner` |
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from harvestlab.replication import style
    from harvestlab.replication._comparison import Comparison
    from harvestlab.replication._estimates import Estimate
    from harvestlab.replication._judging import Check, Judge
    from harvestlab.replication._published import PublishedNumber, PublishedTable
    from harvestlab.replication._rerunner import Rerunner
    from harvestlab.replication._resampling import Resampler
    from harvestlab.replication._scorecard import Scorecard
    from harvestlab.replication._settings import BaseSettings, Increasing
    from harvestlab.replication._simulation import Batch, Rows
    from harvestlab.replication._tables import Results, Simulated, Tally, means, select
    from harvestlab.replication._wording import listed, percent, points

__all__ = [
    "BaseSettings",
    "Batch",
    "Check",
    "Comparison",
    "Estimate",
    "Increasing",
    "Judge",
    "PublishedNumber",
    "PublishedTable",
    "Rerunner",
    "Resampler",
    "Results",
    "Rows",
    "Scorecard",
    "Simulated",
    "Tally",
    "listed",
    "means",
    "percent",
    "points",
    "select",
    "style",
]

# Each name is imported when it is first used. So a simulation need not wait for pandas and
# matplotlib, and is not repeated when the audit's code changes.
_MODULE_OF = {
    "BaseSettings": "_settings",
    "Batch": "_simulation",
    "Check": "_judging",
    "Comparison": "_comparison",
    "Estimate": "_estimates",
    "Increasing": "_settings",
    "Judge": "_judging",
    "PublishedNumber": "_published",
    "PublishedTable": "_published",
    "Rerunner": "_rerunner",
    "Resampler": "_resampling",
    "Results": "_tables",
    "Rows": "_simulation",
    "Scorecard": "_scorecard",
    "Simulated": "_tables",
    "Tally": "_tables",
    "listed": "_wording",
    "means": "_tables",
    "percent": "_wording",
    "points": "_wording",
    "select": "_tables",
    "style": "style",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = import_module(f"{__name__}.{_MODULE_OF[name]}")
    return module if name == "style" else getattr(module, name)


def __dir__() -> list[str]:
    return __all__
