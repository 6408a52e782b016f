"""Shape autodoc's pages for procedures and their results."""

from typing import Any

from sphinx.application import Sphinx

from jetrotor import Result


def _signature(
    app: Sphinx, what: str, name: str, member: Any, *rest: Any
) -> tuple[str, None] | None:
    """A result's fields are listed with its procedure, and no user constructs one."""
    return ("", None) if isinstance(member, type) and issubclass(member, Result) else None


def setup(app: Sphinx) -> dict[str, bool]:
    """Register the extension."""
    app.connect("autodoc-process-signature", _signature)
    return {"parallel_read_safe": True}
