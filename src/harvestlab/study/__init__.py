"""A paper as a run sees it: its folder, its settings, and how a reading is simulated and analysed."""
