"""A paper as a run sees it: its folder, its settings, and how each reading is run."""
