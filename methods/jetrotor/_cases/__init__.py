"""Case files: a procedure's name, its inputs, and the results expected of it."""
