"""The ``jetrotor`` command. It knows no procedure by name: all comes from their declarations."""
