import os
import runpy
import signal
import subprocess
import sys
import time

import pulp
import pytest
from conftest import EXAMPLES, assert_encloses, example, store, truth

import corridor

ENDLESS = {"abs_gap": 0, "lower": "chord", "upper": "chord"}


def test_a_function_gives_a_sound_band_with_the_constant(band):
    assert band.stop == "converged"
    assert_encloses(band, truth)
    assert "1/efficiency" in band.assumptions[0]


def test_the_function_runs_here_and_seldom(tmp_path):
    calls = []

    def build(value):
        calls.append((os.getpid(), value))
        store(value).writeLP(str(tmp_path / "same name.lp"))
        return tmp_path / "same name.lp"

    assert_encloses(corridor.bound(build, 0.5, 0.98), lambda value: truth(value) - 7)
    assert 3 <= len(calls) <= 4
    assert {pid for pid, _ in calls} == {os.getpid()}
    calls.clear()
    assert_encloses(corridor.bound(build, values=[0.98, 0.5, 0.7]), lambda value: truth(value) - 7)
    assert [value for _, value in calls] == [0.98, 0.5, 0.7]


def test_a_maximum_with_integers_and_a_constant_that_moves_through_zero():
    def build(price):
        model = pulp.LpProblem("sales", pulp.LpMaximize)
        units = pulp.LpVariable("units", 0, cat="Integer")
        model += price * units - 4 * (price - 1)
        model += 2 * units <= 7
        return model

    band = corridor.bound(build, 1, 3)
    assert band.sense == "max"
    assert_encloses(band, lambda price: 4 - price)


def test_models_in_a_list_or_with_a_pattern_are_left_as_they_were():
    values = [0.5, 0.7, 0.98]
    models = [store(value) for value in values]
    assert_encloses(corridor.bound(models, values=values), truth)
    scaled = corridor.bound(models[0], -0.4, 0, scale="balance:draw")
    assert_encloses(scaled, lambda change: truth(0.5 / (1 + change)))
    assert models[0].objective.constant == 7


def test_kept_exports_let_the_command_line_verify(tmp_path):
    result, proof, kept = tmp_path / "band.json", tmp_path / "proof.jsonl", tmp_path / "kept"
    corridor.bound(store, 0.5, 0.98, out=result, certificate=proof, keep_exports=kept)
    files = sorted(kept.iterdir())
    values = ",".join(file.stem.partition("_")[2] for file in files)
    words = ["verify", result, "--certificate", proof, *files, "--values", values]
    assert "accepted" in python("-m", "corridor", *words).communicate()[0]


def test_an_interrupt_returns_a_band_that_can_be_resumed(request):
    # A shell starts its background jobs with interrupts ignored.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, inherited))
    seen = []

    def interrupt(progress):
        seen.append(progress)
        if progress.typical_gap < float("inf"):
            signal.raise_signal(signal.SIGINT)

    band = example("microgrid", 0.3, 0.95, progress=interrupt, **ENDLESS)
    assert band.stop == "interrupted"
    assert seen[-1].solves > 0 and seen[-1].text.startswith(seen[-1].phase)
    assert "resume=" in repr(band)
    finished = example("microgrid", 0.3, 0.95, resume=band)
    assert finished.stop == "converged"
    assert band.lower(0.6) <= finished.upper(0.6) and finished.lower(0.6) <= band.upper(0.6)


@pytest.mark.parametrize("fault", [ZeroDivisionError, KeyboardInterrupt])
def test_a_fault_in_the_function_is_the_users_own(fault):
    def build(value):
        raise fault()

    with pytest.raises(fault):
        corridor.bound(build, 0, 1)


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: corridor.bound(store, 0.9, 0.5), "--from 0.9 is greater than --to 0.5"),
        (lambda: corridor.bound(store), "give the range"),
        (lambda: corridor.bound(store, 0.5, float("nan")), "finite number"),
        (lambda: corridor.bound(store, 0.5, 1, solver="cplex"), "unknown solver 'cplex'"),
        (lambda: corridor.bound(lambda value: None, 0, 1), "not NoneType"),
        (lambda: corridor.bound(lambda value: "-none.lp", 0, 1), "-none.lp"),
        (lambda: corridor.bound(lambda value: "a\nb.lp", 0, 1), "line break"),
        (lambda: corridor.bound(lambda value: pulp.LpProblem("p"), 0, 1), "no objective"),
        (lambda: corridor.bound(3, 0, 1), "not int"),
        (lambda: corridor.load(EXAMPLES / "toy1.mps"), str(EXAMPLES / "toy1.mps")),
        (lambda: corridor.load("none.json"), "none.json"),
    ],
)
def test_bad_input_raises_one_line(call, cause):
    with pytest.raises(corridor.InputError) as raised:
        call()
    assert cause in str(raised.value)
    assert "\n" not in str(raised.value)


def test_a_warning_is_a_python_warning(tmp_path):
    (tmp_path / "empty.csv").write_text("row,column,delta\n")
    with pytest.warns(corridor.CorridorWarning, match="empty.csv") as caught:
        corridor.bound(EXAMPLES / "toy1.mps", 0, 1, delta=tmp_path / "empty.csv")
    assert caught[0].filename == __file__


def test_a_missing_java_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(corridor.JavaError, match="Java 17.*apt install"):
        corridor.bound(store, 0.5, 1)


def python(*words):
    package = os.path.dirname(os.path.dirname(corridor.__file__))
    return subprocess.Popen(
        [sys.executable, *map(str, words)],
        env={**os.environ, "PYTHONPATH": package},
        stdout=subprocess.PIPE,
        text=True,
    )


def test_a_run_ends_with_the_python_that_started_it(tmp_path):
    result = tmp_path / "band.json"
    script = f"""import corridor, os
corridor.bound({str(EXAMPLES / "microgrid.mps")!r}, 0.3, 0.95, out={str(result)!r},
    delta={str(EXAMPLES / "microgrid.delta.csv")!r}, certificate={str(tmp_path / "last")!r},
    progress=lambda progress: os._exit(0), **{ENDLESS})"""
    python("-c", script).communicate()
    deadline = time.monotonic() + 60
    # A certificate is written only when a run ends, and this run has no end of its own.
    while not (tmp_path / "last").exists():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_the_worked_example_ends_in_the_decision_that_the_manual_states(capsys):
    runpy.run_path(str(EXAMPLES / "storage.py"), run_name="__main__")
    printed = capsys.readouterr().out.splitlines()
    manual = (EXAMPLES.parent / "docs" / "python.md").read_text()
    assert len(printed) == 4 and all(line in manual for line in printed)
