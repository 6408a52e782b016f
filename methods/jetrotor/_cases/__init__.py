"""Case files and tables: a procedure's input as people save it."""
