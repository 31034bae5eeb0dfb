"""The store's efficiency against the price of filling it."""

import pickle

import pytest
from conftest import EXAMPLES, store

import corridor

RANGES = {"efficiency": (0.5, 0.98), "price": (1, 3)}


def build(price, efficiency):
    model = store(efficiency)
    model.objective[model.variablesDict()["charge"]] = price
    return model


def truth(efficiency, price):
    return 7 + min(10 * price / efficiency, 30)


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    return corridor.map(build, RANGES, certificate=tmp_path_factory.mktemp("proof") / "proof.jsonl")


def test_the_map_encloses_the_optimum(found):
    assert (found.stop, found.ranges) == ("converged", RANGES)
    for point in [(0.5, 1), (0.61, 1.83), (0.9, 2.2), (0.98, 3)]:
        lower, upper = found.lower(*point), found.upper(*point)
        assert upper - found.tolerance <= lower <= truth(*point) <= upper
    assert found.smallest.at == (0.98, 1)
    assert found.interaction[0] <= 20 - 10 / 0.98 <= found.interaction[1]
    regions = found.below(27)
    assert regions.holds and all(truth(a[0], b[1]) <= 27 for a, b in regions.holds)
    assert regions.fails and all(truth(a[1], b[0]) > 27 for a, b in regions.fails)


def test_it_is_verified_against_its_own_model_alone(found):
    assert corridor.verify(found, lambda first, second: build(second, first))
    assert not corridor.verify(found, lambda efficiency, price: build(2 * price, efficiency))


def test_it_shows_and_saves_itself(found, tmp_path):
    assert "The best optimal value" in repr(found) and "<img" in found._repr_html_()
    found.save(tmp_path / "m.json")
    assert corridor.load_map(tmp_path / "m.json").tolerance == found.tolerance
    assert pickle.loads(pickle.dumps(found)).upper(0.7, 2) == found.upper(0.7, 2)
    with pytest.raises(corridor.InputError, match="use load_map"):
        corridor.load(tmp_path / "m.json")
    pytest.importorskip("pandas")
    assert found.to_frame(3).loc[(0.98, 2), "lower"] == found.lower(0.98, 2)
    pytest.importorskip("matplotlib").use("agg")
    ax = found.plot(threshold=27)
    assert (ax.get_xlabel(), ax.get_ylabel()) == tuple(RANGES)
    assert [text.get_text() for text in ax.get_legend().texts] == ["surely above 27", "undecided"]


def test_two_maps_are_compared(found):
    both = corridor.compare(found, corridor.map(build, RANGES, fix={"charge": 0}))
    assert both.first and not both.second
    assert both.lower(0.8, 2) <= -5 <= both.upper(0.8, 2) < -4.7
    pytest.importorskip("matplotlib").use("agg")
    assert both.plot().get_xlabel() == "efficiency"


def test_a_model_with_a_parameter_file():
    found = corridor.map(EXAMPLES / "microgrid.mps", EXAMPLES / "microgrid.parameters.csv", gap=0.2)
    assert found.closed_share == 1 and list(found.ranges) == ["efficiency", "price change"]


@pytest.mark.parametrize(
    "model, parameters, cause",
    [
        (build, {"price": (1, 3)}, "two parameters, not 1"),
        (store(0.8), RANGES, "give a function"),
        (lambda a, b: store(a * b), {"a": (0.5, 1), "b": (0.5, 1)}, "'b' moves the coefficient"),
    ],
)
def test_bad_input(model, parameters, cause):
    with pytest.raises(corridor.InputError, match=cause):
        corridor.map(model, parameters)
