"""The lines that end a run. Nothing else depends on Snakemake's hooks."""

from collections.abc import Iterator

from harvestlab.workflow.plan import Plan
from harvestlab.workflow.replacing import first_few


class RunSummary:
    """Made before the jobs run, so that it can tell what they changed."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._present = [p for p in (*plan.papers_results, *plan.audit_files) if p.exists()]
        self._finished_before = self._finished()

    def _finished(self) -> dict[str, int]:
        """When the audit and each scorecard were last made."""
        names = ["audit", *(f"{paper}/scorecard" for paper in self._plan.papers)]
        records = {name: self._plan.paths.record(name) for name in names}
        return {name: path.stat().st_mtime_ns for name, path in records.items() if path.exists()}

    def removals(self) -> Iterator[str]:
        if removed := [path for path in self._present if not path.exists()]:
            yield (
                f"Removed {first_few(removed)}, which showed results that have now changed. "
                "The default target makes them again."
            )

    def findings(self) -> Iterator[str]:
        ran = {name for name, _ in self._finished().items() - self._finished_before.items()}
        scored = [name for name in self._plan.papers if ran & {"audit", f"{name}/scorecard"}]
        if scored:
            from harvestlab.report.closing_lines import closing_lines  # pandas is slow to import

            yield from closing_lines(self._plan.config, scored)
        if "audit" in ran:
            yield f"Report: {self._plan.paths.report}"
