"""The foundation: units, declarations, the procedure wrapper, root finding and fitting."""
