"""Figures and explorers of the book's chapter on the canal outlet regulator."""
