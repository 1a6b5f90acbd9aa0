"""One folder per paper, all of the shape that docs/architecture.md describes. Internal."""

__all__: list[str] = []
