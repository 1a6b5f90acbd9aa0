"""Our copy has none of the paper's tables, so ours keep their tidy layout."""
