from types import SimpleNamespace

import pytest

from revdesign import monitor as module
from revdesign.errors import Stopped
from revdesign.monitor import Monitor, Progress


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr(module, "time", SimpleNamespace(monotonic=lambda: clock.now))
    return clock


def test_reports_reach_the_front_end_through_every_cap():
    seen = []
    outer = Monitor(seen.append)
    outer.capped(None).capped(5).report("Proving", 0.5)
    assert seen == [outer.progress] == [Progress("Proving", 0.5)]


def test_a_stop_reaches_the_work_below_and_not_the_work_above():
    outer = Monitor()
    first, second = outer.capped(None), outer.capped(None)
    first.stop()
    assert (outer.stopped, first.stopped, second.stopped) == (False, True, False)
    outer.stop()
    with pytest.raises(Stopped):
        second.report("Searching")


def test_a_cap_cuts_in_only_when_work_asks_after_its_time(clock):
    capped = Monitor().capped(2)
    clock.now = 1
    assert not capped.out_of_time()
    clock.now = 3
    capped.check()
    assert not capped.cut_in
    assert capped.out_of_time()
    assert capped.cut_in


def test_work_without_a_cap_of_its_own_keeps_that_of_its_parent(clock):
    free, inherited = Monitor().capped(None), Monitor().capped(2).capped(None)
    clock.now = 10**9
    assert (free.out_of_time(), inherited.out_of_time()) == (False, True)
