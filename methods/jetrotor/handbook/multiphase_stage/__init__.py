"""Figures and explorers of the book's multiphase stage chapters."""
