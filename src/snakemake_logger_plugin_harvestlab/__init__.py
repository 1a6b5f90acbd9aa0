"""Shows a run as a progress bar. Snakemake finds this plugin by the name of its package.

Warnings, errors and results pass through. The full account is in .snakemake/log/, and is shown
for a dry run, with --verbose or with --printshellcmds.
"""

import logging
import math
import re
import sys
import time
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent
from tqdm import tqdm

CHATTER = (
    *("Assuming unrestricted", "Building DAG", "Using shell", "Select jobs", "Execute "),
    *("Complete log", "Elapsed time", "host:", "Finished job", "Conda environments: ignored"),
)
# These say nothing of the cause.
AFTER_A_FAILURE = (
    *("CalledProcessError", ", jobid: ", "Cannot restore", "Restored previous version"),
    *("Shutting down", "Exiting because a job"),
)
LINES_WITHOUT_TERMINAL = 5
LONGEST_SILENCE_SECONDS = 60


class LogHandler(LogHandlerBase):
    writes_to_stream, writes_to_file = True, False
    has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        settings = self.common_settings
        self._shows_all = settings.dryrun or settings.verbose or settings.printshellcmds
        self._stream = sys.stdout if settings.stdout else sys.stderr
        self._bar: tqdm[Any] | None = None
        self._started = self._last_line = time.monotonic()

    def emit(self, record: logging.LogRecord) -> None:
        event = getattr(record, "event", None)
        if self._shows_all:
            self._write(self.format(record))
        elif event == LogEvent.PROGRESS:
            self._show_progress(vars(record)["done"], vars(record)["total"])
        elif event == LogEvent.JOB_ERROR:
            self._show_failure(vars(record))
        elif killed := re.search(r"died with <Signals.(\w+)|status (137)", str(record.msg)):
            self._write(
                f"A job was stopped ({killed[1] or 'SIGKILL'}), perhaps for lack of memory."
            )
        elif any(words in str(record.msg) for words in AFTER_A_FAILURE):
            pass
        elif record.levelno > logging.INFO or not (event or str(record.msg).startswith(CHATTER)):
            self._write(self.format(record))

    def _write(self, text: str) -> None:
        tqdm.write(text, file=self._stream)

    def _show_progress(self, done: int, total: int) -> None:
        if self._stream.isatty():
            self._bar = self._bar or tqdm(total=total, unit="job", leave=False, file=self._stream)
            self._bar.update(done - self._bar.n)
            if done == total:
                self._bar.close()
            return
        now, step = time.monotonic(), math.ceil(total / LINES_WITHOUT_TERMINAL)
        if done % step == 0 or done == total or now - self._last_line > LONGEST_SILENCE_SECONDS:
            self._write(f"{done} of {total} jobs done after {now - self._started:.0f} s")
            self._last_line = now

    def _show_failure(self, job: dict[str, Any]) -> None:
        """The job itself has said why, unless it was killed or ran on another machine."""
        self._write(f"Error in rule {job['rule_name']}; see {', '.join(job['log'])}")
        if job["msg"] not in (None, "", "None") and ", jobid: " not in job["msg"]:
            self._write(str(job["msg"]))
