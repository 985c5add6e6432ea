"""The command as a process: signals, pipes, terminals and encodings."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="these tests need signals and pseudo-terminals")
ROOT = Path(__file__).resolve().parents[2]
COMMAND = [sys.executable, "-m", "revdesign"]
SYNTH = ["synth", "--minterms", "5-15", "--method", "epoem1-star"]
# Like a compiled kernel, this method lets other threads run, and never looks at its monitor or at signals.
STUCK = """
import hashlib, signal, sys
from revdesign.cli import main
from revdesign.methods.registry import Method

def build(method, task):
    task.monitor.report("Searching [b]ard", 0.25)
    print("working", flush=True)
    hashlib.pbkdf2_hmac("sha256", b"", b"", 2**31 - 1)

Method.build = build
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.exit(main())
"""


def run(*arguments, stdout=subprocess.PIPE, **environment):
    return subprocess.run(
        [*COMMAND, *arguments],
        stdout=stdout,
        stderr=subprocess.PIPE,
        cwd=ROOT,
        env=os.environ | environment,
        timeout=60,
    )


@pytest.fixture
def terminal():
    """The side that the user reads, and the side that the command writes to."""
    screen, device = os.openpty()
    yield screen, device
    os.close(screen)
    with suppress(OSError):
        os.close(device)


def read_until(screen, text):
    seen = b""
    while text not in seen:
        seen += os.read(screen, 4096)
    return seen


def test_progress_shows_on_a_terminal_and_ctrl_c_ends_even_a_stuck_kernel(terminal, tmp_path):
    screen, device = terminal
    (kept := tmp_path / "kept.real").write_text("earlier work")
    arguments = [sys.executable, "-c", STUCK, *SYNTH, "-o", kept]
    environment = os.environ | {"TERM": "xterm"}
    with subprocess.Popen(arguments, stdout=device, stderr=device, cwd=ROOT, env=environment) as process:
        os.close(device)
        try:
            assert b"Searching [b]ard" in read_until(screen, b"25%")
            process.send_signal(signal.SIGINT)
            assert process.wait(timeout=30) == 130
        finally:
            process.kill()
    rest = read_until(screen, b"Interrupted.")
    assert b"\x1b[?25h" in rest, "the cursor stays hidden"
    assert b"Traceback" not in rest
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier work"]


def test_a_picture_is_not_poured_into_a_terminal(terminal):
    done = run(*SYNTH, "--format", "png", stdout=terminal[1])
    assert done.returncode == 2
    assert b"-o circuit.png" in done.stderr


def test_a_closed_pipe_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        done = run("--help", stdout=pipe)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no device that is always full")
def test_a_full_disk_is_reported():
    with Path("/dev/full").open("wb") as full:
        done = run("--version", stdout=full)
    assert done.returncode == 2
    assert done.stderr.startswith(b"Error: Cannot write the result")


def test_an_ascii_terminal_gets_an_ascii_drawing():
    done = run(*SYNTH, PYTHONIOENCODING="ascii")
    assert b"b -----o--*-- b\nc -----|--o-- c\nd -----|--o-- d\n0 --+--+--+-- f" in done.stdout
    assert b"f = 1 xor a'b'" in done.stdout
    assert b"Sum m(5..15)" in done.stderr


def test_file_formats_are_utf8_whatever_the_locale():
    assert (
        "é"
        in run(
            *SYNTH, "--variables", "é,b,c,d", "--format", "svg", PYTHONIOENCODING="latin-1"
        ).stdout.decode()
    )


@pytest.mark.parametrize(
    "code, absent",
    [
        ("import revdesign.cli", {"numpy", "rich"}),
        (f"import revdesign.cli; revdesign.cli.main({SYNTH})", {"streamlit", "plotly", "numba", "qiskit"}),
    ],
)
def test_heavy_libraries_are_not_loaded_before_they_are_needed(code, absent):
    loaded = subprocess.check_output(
        [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"], cwd=ROOT
    )
    assert not absent & set(loaded.decode().split())
