"""Enberg & Kaitala: extinction cascades after harvesting or stocking in a patchy world."""
