"""The one figure style, shared by the handbook's figures and the explorers' still pictures."""
