"""Removes the shards that these settings do not use, with their records and logs."""

from harvestlab.workflow.job import Job


def main(job: Job, used: dict[str, list[str]]) -> None:
    paths = job.paths
    for paper, names in used.items():
        for shard in sorted(paths.shard(paper, "*").parent.glob("*.npz")):
            if shard.stem not in names:
                print(f"Removing {shard}")
                name = f"{paper}/simulate/{shard.stem}"
                for path in (shard, paths.record(name), paths.log(name)):
                    path.unlink(missing_ok=True)
