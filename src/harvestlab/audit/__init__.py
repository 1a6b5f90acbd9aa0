"""Compares regenerated results with published ones. Internal."""

__all__: list[str] = []
