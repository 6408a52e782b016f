"""Where the book's sources and its built pages are, and which browser opens them."""

import os
import shutil
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parents[2]
SITE = Path(os.environ.get("JETROTOR_SITE", ROOT / "_build" / "html"))


def chromium() -> str | None:
    """The browser named by JETROTOR_CHROMIUM, or else the first on the PATH."""
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    return os.environ.get("JETROTOR_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def _contents() -> dict[str, Any]:
    return yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))


def pages() -> list[str]:
    """Every page, in reading order, as a path with no suffix."""
    contents = _contents()
    return [contents["root"]] + [
        entry["file"]
        for part in contents["parts"]
        for chapter in part["chapters"]
        for entry in (chapter, *chapter.get("sections", ()))
    ]


def chapters() -> list[str]:
    """The numbered pages."""
    return [c["file"] for p in _contents()["parts"] if p.get("numbered") for c in p["chapters"]]


def source(page: str) -> str:
    """A page's MyST text."""
    return (ROOT / f"{page}.md").read_text(encoding="utf-8")
