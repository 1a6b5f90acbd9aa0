"""Reruns the papers under other readings, choices and seeds."""
