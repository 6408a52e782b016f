"""Figures and explorers of the book's jet pump chapters."""
