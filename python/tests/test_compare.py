"""The store pays from an efficiency of 2/3 on; without it, the cost is 37."""

import json
import pickle

import pulp
import pytest
from conftest import assert_encloses, store, truth

import corridor
from corridor import _export
from corridor._fix import Fixing


@pytest.fixture(scope="module")
def comparison(band):
    without = corridor.bound(store, 0.5, 0.98, fix={"ch*": 0})
    assert_encloses(without, lambda efficiency: 37)
    assert "The column 'charge' is fixed at 0." in without.assumptions
    return corridor.compare(band, without, names=("<b>with", "$out"))


def test_the_break_even_and_the_difference(comparison):
    ((start, end),) = comparison.first
    assert 2 / 3 < start < 0.68 and end == 0.98
    assert comparison.second == [] and comparison.undecided == [(0.5, start)]
    assert comparison.lower(0.8) <= truth(0.8) - 37 + 1e-8 <= comparison.upper(0.8) + 2e-8
    assert comparison.upper([0.8])[0] == pytest.approx(-5, abs=0.2)
    assert comparison.smallest.at_least == pytest.approx(truth(0.98) - 37, abs=0.2)
    assert pickle.loads(pickle.dumps(comparison)).first == comparison.first


def test_it_shows_and_saves_itself(comparison, tmp_path):
    assert "<b>" not in comparison._repr_html_() and "&lt;b&gt;with" in comparison._repr_html_()
    comparison.save(tmp_path / "c.json")
    assert json.loads((tmp_path / "c.json").read_text())["first"][0]["to"] == 0.98
    comparison.save(tmp_path / "c.html")
    assert "Which is better" in (tmp_path / "c.html").read_text()
    pytest.importorskip("matplotlib").use("agg")
    assert comparison.plot().get_ylabel() == "<b>with − \\$out"


def test_refusals(band, tmp_path):
    other = json.loads(band._content) | {"sense": "max"}
    (tmp_path / "max.json").write_text(json.dumps(other))
    with pytest.raises(corridor.InputError, match="^one result minimises"):
        corridor.compare(band, tmp_path / "max.json")
    with pytest.raises(corridor.InputError, match="only two bands"):
        corridor.compare(band, 3)
    with pytest.raises(corridor.InputError, match="finite number"):
        corridor.solve(store, 0.8, fix={"buy": float("nan")})


def test_fix_takes_the_name_that_the_file_could_not_hold():
    model = pulp.LpProblem("m", pulp.LpMinimize)
    odd, plain = pulp.LpVariable("$a=b", 0), pulp.LpVariable("c", 0)
    model += odd + 2 * plain
    model += odd + plain >= 4
    assert corridor.solve(model, fix={"$a=*": 1}).plan == {"$a=b": 1, "c": 3}


def test_fix_refuses_variables_that_change_places(monkeypatch, tmp_path):
    monkeypatch.setattr(_export, "_writer", lambda model: (".lp", lambda m, file: lambda: m))
    fixing = Fixing({"wind": 0})
    fixing.words(tmp_path)
    fixing.export({"x0": "wind"}, tmp_path, "a")
    with pytest.raises(corridor.InputError, match="'sun' has taken the place of 'wind'"):
        fixing.export({"x0": "sun"}, tmp_path, "b")
