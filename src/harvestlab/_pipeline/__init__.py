"""What the workflow knows: settings, jobs, files, and which of them are out of date."""
