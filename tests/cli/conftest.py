from typing import NamedTuple

import pytest

from revdesign.cli import main


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def revdesign(capsys, tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder. Words are parted by blanks."""
    monkeypatch.chdir(tmp_path)

    def run(line="", *more):
        try:
            code = main([*line.split(), *map(str, more)])
        except SystemExit as end:
            code = end.code
        return Run(code, *capsys.readouterr())

    return run
