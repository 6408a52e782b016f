"""Figures, explorers and evidence of the chapters on the balancing device."""
