import pytest
from markdown_it import MarkdownIt

from jetrotor.handbook import table

TEXT = "<b>a|b</b> *c* `d` [e](f) &amp; \\"


@pytest.mark.parametrize(
    "markup",
    [
        lambda shown: shown._repr_html_(),
        lambda shown: MarkdownIt().enable("table").render(shown._repr_markdown_()),
    ],
)
def test_text_in_a_table_stays_text(markup):
    page = markup(table([TEXT], [[TEXT]], [TEXT]))
    assert page.count(">&lt;b&gt;a|b&lt;/b&gt; *c* `d` [e](f) &amp;amp; \\<") == 3
