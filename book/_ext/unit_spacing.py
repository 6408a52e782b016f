"""Keep a number in the prose on one line with its unit."""

import re

from docutils import nodes
from sphinx.application import Sphinx

_UNITS = "[cmµ]?m|[kM]?Pa|[km]?N|barg?|psig?|kg|rpm|cSt|cP|K|J|Nm|МПа"
_SPACE = re.compile(rf"(?<=\d)\s(?=[%°]|(?:{_UNITS})(?![a-z])|\d{{3}}\b)")


def _bind(app: Sphinx, tree: nodes.document, page: str) -> None:
    for text in list(tree.findall(nodes.Text)):
        prose = isinstance(text.parent, nodes.paragraph | nodes.caption | nodes.emphasis)
        if prose and not isinstance(text.parent.parent, nodes.entry):  # A cell has no room.
            text.parent.replace(text, nodes.Text(_SPACE.sub("\N{NO-BREAK SPACE}", text)))


def setup(app: Sphinx) -> dict[str, bool]:
    """Register the extension."""
    app.connect("doctree-resolved", _bind)
    return {"parallel_read_safe": True}
