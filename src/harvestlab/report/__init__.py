"""Shows what the audit and the sensitivity run found."""
