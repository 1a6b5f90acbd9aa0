"""What a container may impose: a quota of CPU time, and a home that cannot be written."""

import math
import os
from pathlib import Path

from harvestlab._files.writing import check_writable

CGROUP = Path("/sys/fs/cgroup")


def cpu_quota() -> int | None:
    """The cores that the quota amounts to, if they are fewer than the machine's."""
    for names in (["cpu.max"], ["cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"]):
        try:
            quota, period = map(int, " ".join((CGROUP / n).read_text() for n in names).split())
        except (OSError, ValueError):  # not this version of cgroups, or no limit
            continue
        cores = math.ceil(quota / period)
        return cores if quota > 0 and cores < len(os.sched_getaffinity(0)) else None
    return None


def use_a_writable_cache(fallback: Path) -> None:
    """Snakemake and matplotlib keep their caches in the home folder, unless told otherwise."""
    for variable, usual in (("XDG_CACHE_HOME", ".cache"), ("XDG_CONFIG_HOME", ".config")):
        folder = Path(os.environ.get(variable) or os.path.expanduser(f"~/{usual}"))  # noqa: PTH111
        try:
            check_writable(folder / "harvestlab")
        except OSError:
            # Snakemake's profiles are among the settings, so only matplotlib is sent elsewhere.
            moved = variable if variable == "XDG_CACHE_HOME" else "MPLCONFIGDIR"
            os.environ[moved] = str(fallback.absolute() / "cache")
