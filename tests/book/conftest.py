import pytest
from playwright.sync_api import sync_playwright

from support.site import SITE, chromium

_READY = "async () => { await window.MathJax?.startup?.promise; await document.fonts.ready; }"


@pytest.fixture(scope="session")
def site():
    if not (SITE / "index.html").exists():
        pytest.skip("The book is not built: run make book.")
    return SITE


@pytest.fixture(scope="module")
def browser():
    if not chromium():
        pytest.skip("The browser tests need Chromium, on the PATH or named by JETROTOR_CHROMIUM.")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium())
        yield launched
        launched.close()


@pytest.fixture
def visit(browser, site):
    """Opens a built page from disk with no network. Any error or outside request fails the test."""
    faults, contexts = [], []

    def open_page(name, *, width=1280, theme="light", base=None):
        local = base or site.as_uri()
        viewport = {"width": width, "height": 900}
        contexts.append(
            browser.new_context(viewport=viewport, color_scheme=theme, offline=not base)
        )
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: m.type == "error" and faults.append((m.text, m.location)))
        page.on("request", lambda r: r.url.startswith((local, "data:")) or faults.append(r.url))
        page.goto(f"{local}/{name}.html")
        page.evaluate(_READY)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
