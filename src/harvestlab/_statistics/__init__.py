"""Statistics that the papers share."""
