"""What the workflow knows about papers: their settings, shards, outputs and sources."""
