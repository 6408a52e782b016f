"""Figures and the explorer of the book's chapter on the gas-dynamic functions."""
