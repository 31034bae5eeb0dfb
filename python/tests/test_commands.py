"""solve, sweep, verify and solution."""

import math
import pickle

import pytest
from conftest import EXAMPLES, store, truth

import corridor
from corridor import _launch


def test_solve():
    found = corridor.solve(store, 0.8)
    assert (found.status, found.objective) == ("optimal", pytest.approx(truth(0.8)))
    assert found.plan == pytest.approx({"charge": 12.5, "draw": 10, "buy": 0})
    assert corridor.solve(store(1), 0.25, scale="balance:draw").objective == pytest.approx(32)
    model = store(0.8)
    model += model.variables()[0] <= -1
    assert corridor.solve(model)[:3] == ("infeasible", math.inf, {})
    with pytest.raises(corridor.InputError, match="give the value"):
        corridor.solve(store)


def test_sweep():
    points = corridor.sweep(store, 0.5, 1, points=6)
    assert [point.at for point in points] == pytest.approx([0.5, 0.6, 0.7, 0.8, 0.9, 1])
    assert [point.objective for point in points] == pytest.approx([truth(p.at) for p in points])


def test_verify_and_solution(tmp_path):
    file = tmp_path / "c.jsonl"
    band = pickle.loads(pickle.dumps(corridor.bound(store, 0.5, 0.98, certificate=file)))
    assert corridor.verify(band, store)
    verdict = corridor.verify(band, lambda value: store(0.9 * value))
    assert not verdict and "another delta" in verdict.report[1]
    plan = corridor.solution(band, 0.8)
    assert band.lower(0.8) <= 7 + 2 * plan["charge"] + 3 * plan["buy"] <= band.upper(0.8)
    band.save(tmp_path / "band.json")
    loaded = corridor.load(tmp_path / "band.json")
    assert corridor.solution(loaded, 0.8, store, certificate=file) == pytest.approx(plan)
    with pytest.raises(corridor.InputError, match="certificate="):
        corridor.solution(loaded, 0.8)


def test_a_returned_path_is_kept(tmp_path):
    def build(value):
        (tmp_path / "m.lp").write_text(f"min\n x\nst\n c: x >= {value!r}\nend\n")
        return tmp_path / "m.lp"

    corridor.bound(build, 1, 2, keep_exports=tmp_path / "kept")
    assert len(list((tmp_path / "kept").iterdir())) == 3
    assert "x >= 2.0" in (tmp_path / "kept/export_2.0.lp").read_text()


def test_an_interrupt_leaves_the_command_its_time():
    class Command:
        waits = 0

        def wait(self):
            self.waits += 1
            if self.waits < 3:
                raise KeyboardInterrupt
            return 7

    assert _launch.wait_through_interrupts(Command()) == 7


@pytest.mark.parametrize("variable", ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"])
def test_java_starts_with_the_users_collector(variable, monkeypatch):
    monkeypatch.setenv(variable, "-XX:+UseG1GC")
    assert corridor.solve(EXAMPLES / "toy4.mps").status == "optimal"
