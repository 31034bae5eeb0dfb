import base64
import io
import math
import pickle
import re
import sys

import matplotlib
import numpy
import pandas
import pytest
from conftest import example, truth

import corridor
from corridor._display import Display

matplotlib.use("agg")


def test_bounds_come_in_the_form_of_the_values(band):
    one = band.lower(0.7)
    assert type(one) is float and one <= truth(0.7) <= band.upper(0.7)
    assert band.lower(numpy.float64(0.7)) == one
    assert band.lower([0.6, 0.7])[1] == one
    assert band.lower([]) == []
    grid = band.lower(numpy.array([[0.5, 0.6, 0.7], [0.8, 0.9, 0.98]]))
    assert grid.shape == (2, 3) and grid[0, 2] == one
    assert band.lower(pandas.Series({"a": 0.6, "b": 0.7}))["b"] == one


@pytest.mark.parametrize("value, cause", [(2, "outside"), ("0.7", "finite number"), (None, "None")])
def test_a_bad_value_is_refused_and_the_next_is_answered(band, value, cause):
    with pytest.raises(corridor.InputError, match=cause):
        band.upper(value)
    assert band.upper(0.5) >= 37


def test_questions_and_extremes(band):
    below, above = band.below(32), band.above(32)
    ((start, end),) = below.holds
    assert 0.8 <= start < 0.81 and end == 0.98
    assert 0.79 < above.holds[0][1] <= 0.8
    assert below.undecided[0][0] <= 0.8 <= below.undecided[0][1]
    assert band.smallest.at_least <= truth(0.98) <= band.smallest.at_most
    assert band.largest.at_least <= 37 <= band.largest.at_most
    assert band.smallest.where[-1][1] == 0.98


def test_a_frame(band):
    frame = band.to_frame(5)
    assert list(frame.columns) == ["lower", "upper"]
    assert frame.index.name == band.parameter
    assert list(frame.index) == pytest.approx([0.5, 0.62, 0.74, 0.86, 0.98])
    assert list(frame["upper"]) == band.upper(list(frame.index))
    assert len(band.to_frame()) > 200


def test_a_band_survives_a_file_and_a_pickle(band, tmp_path):
    for suffix, mark in {".json": "{", ".html": "<!", ".svg": "<", ".csv": "lambda,"}.items():
        band.save(tmp_path / f"band{suffix}")
        assert (tmp_path / f"band{suffix}").read_text().startswith(mark)
    for copy in corridor.load(tmp_path / "band.json"), pickle.loads(pickle.dumps(band)):
        assert (copy.lower(0.77), repr(copy)) == (band.lower(0.77), repr(band))
    with pytest.raises(corridor.InputError, match=".json, .html"):
        band.save(tmp_path / "band.xlsx")


def test_a_notebook_gets_the_figure_and_names_stay_text(band):
    page = band._repr_html_()
    assert base64.b64decode(re.search('base64,([^"]+)', page)[1]).count(b"<svg") == 1
    assert "<b>" not in page and "efficiency &lt;b&gt;" in page
    assert "Assumption: " in page


def test_a_plot_with_jumps_and_an_infeasible_stretch():
    band = example("facility", -0.5, -0.4)
    assert band.lower(-0.5) == math.inf == band.largest.at_least
    assert band.jumps[0].before > band.jumps[0].after
    ax = band.plot(label="depots")
    ax.figure.savefig(io.BytesIO())
    bottom, top = ax.get_ylim()
    assert 2300 < bottom <= band.lower(-0.4) and band.upper(-0.434) <= top < 2700
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["depots", "infeasible"]


def test_a_missing_library_is_named(band, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        band.to_frame()


def test_without_a_terminal_progress_is_a_line_now_and_then(monkeypatch, capsys):
    clock = [0.0]
    monkeypatch.setattr("time.monotonic", lambda: clock[0])
    display = Display()
    for clock[0] in range(60):
        display.show(f"{clock[0]} s")
    assert capsys.readouterr().err.splitlines() == ["10 s", "20 s", "30 s", "40 s", "50 s"]


@pytest.mark.parametrize("relation, fact", [("<=", "infeasible"), (">=", "unbounded")])
def test_a_model_with_no_optimum_is_shown_as_that(relation, fact, tmp_path):
    model = tmp_path / "model.lp"
    model.write_text(f"Maximize\n gain: x\nSubject To\n a: x >= 5\n b: x {relation} 1\nEnd\n")
    band = corridor.bound(model, 0, 1, scale="a:x")
    assert repr(band).startswith(f"The model is {fact} everywhere")
    assert "Converged" not in band._repr_html_()
    assert band.stop == "converged"
