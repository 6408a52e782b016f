"""Figures, explorers and evidence of the chapter on narrow gaps."""
