"""Our copy prints no table, so ours keep their tidy layout."""
