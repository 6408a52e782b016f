"""``python -m jetrotor``, for when the ``jetrotor`` command is not on the PATH."""

from jetrotor._cli.commands import main

if __name__ == "__main__":
    main(prog_name="jetrotor")
