"""Figures and explorers of the book's gas ejector chapters."""
