import csv
import io

import pytest
from click.testing import CliRunner

from jetrotor._cli.commands import main

PUMP = """\
method = "jet_pump.rate"

[inputs]
nozzle_diameter = "20 mm"
chamber_diameter = "40 mm"
motive_pressure = "4.5 bar"
suction_pressure = "2 bar"
discharge_pressure = "2.55 bar"
motive_density = "998.2 kg/m3"
"""


@pytest.fixture
def jetrotor(tmp_path, monkeypatch):
    """Runs the command in an empty folder that holds pump.toml. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pump.toml").write_text(PUMP)
    return lambda *words: CliRunner().invoke(main, words, catch_exceptions=False)


@pytest.fixture
def run_table(jetrotor, tmp_path):
    """Runs pump.toml on a table, and gives the run and the rows that it printed."""

    def run(content, *options, case="pump.toml"):
        data = content if isinstance(content, bytes) else content.encode()
        (tmp_path / "points.csv").write_bytes(data)
        done = jetrotor("run", case, "--table", "points.csv", *options)
        return done, list(csv.DictReader(io.StringIO(done.stdout)))

    return run
