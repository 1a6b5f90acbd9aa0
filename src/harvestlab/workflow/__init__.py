"""What the rules in workflow/ need to know: each job's files, and whether they are up to date."""
