"""One folder per paper, all of the shape that docs/paper_folder.md describes. Internal."""

__all__: list[str] = []
