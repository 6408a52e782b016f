"""Figures and explorers of the book's chapter on units."""
