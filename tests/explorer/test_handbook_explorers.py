import numpy as np
import pytest

from jetrotor.explorer._web import html
from support.catalogue import explorers

EXPLORERS = explorers()


@pytest.mark.parametrize("title", EXPLORERS)
def test_explorer_starts_at_a_point_that_has_an_answer(title):
    scene = EXPLORERS[title]._scene
    frame = scene.frame({})
    for panel in scene.layout["panels"]:
        assert np.isfinite(frame.point[panel["curves"][0]])


@pytest.mark.parametrize("title", EXPLORERS)
def test_explorer_adds_little_to_its_page(title):
    assert len(html(EXPLORERS[title]._scene)) < 150_000
