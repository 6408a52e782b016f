from dataclasses import replace

import pytest

from jetrotor.handbook._evidence import rows, topics


@pytest.mark.parametrize("topic", topics())
def test_every_figure_has_its_recorded_verdict(topic):
    assert rows(topic)
    for row in rows(topic):
        row.confirm()


def test_a_verdict_that_moves_either_way_fails():
    for row in rows("jet_pump"):
        with pytest.raises(AssertionError, match=row.id):
            replace(row, agrees=not row.agrees).confirm()
