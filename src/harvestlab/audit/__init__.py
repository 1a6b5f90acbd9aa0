"""Scores each paper against what it published, and judges its conclusions."""
