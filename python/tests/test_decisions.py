"""Within 1% of the best cost, how much is bought in place of drawing on the store?"""

import pickle

import pytest
from conftest import store, truth

import corridor


def most_bought(efficiency):
    """Each unit that is bought costs 3 - 2 / efficiency more, where the store pays."""
    extra = 3 - 2 / efficiency
    return min(10, 0.01 * truth(efficiency) / extra)


def assert_follows(found, name, factor=1):
    for efficiency in (0.75, 0.8, 0.91, 0.98):
        at = found.at(efficiency)[name]
        assert at.least_at_least <= 1e-9 and -1e-9 <= at.least_at_most < 0.03 * factor
        assert at.most_at_least <= factor * most_bought(efficiency) <= at.most_at_most
        assert at.most_at_most - at.most_at_least < 0.03 * factor


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    variables = store(0.8).variablesDict()
    quantities = {
        "=pattern <b>": "b?y",
        "'variable": variables["buy"],
        "expression": lambda model: 2 * model.variablesDict()["buy"],
        "weights": {"buy": 3},
    }
    certificate = tmp_path_factory.mktemp("proof") / "proof.jsonl"
    return corridor.decisions(
        store, 0.75, 0.98, quantities=quantities, name="efficiency", certificate=certificate
    )


def test_each_way_to_give_a_quantity(found):
    assert found.stop == "converged"
    for name, factor in zip(found.limits, (1, 1, 2, 3)):
        assert_follows(found, name, factor)
    assert list(found.limits)[:2] == ["=pattern <b>", "'variable"]
    assert found.optimum().lower(0.8) <= truth(0.8) <= found.optimum().upper(0.8)


def test_the_chain_is_verified_and_gives_the_plan(found):
    assert corridor.verify(found, store)
    assert corridor.solution(found, 0.8)["buy"] == pytest.approx(found.at(0.8)["'variable"].plan)


def test_it_shows_and_saves_itself(found, tmp_path):
    assert "In every good plan, weights is at least 0" in repr(found)
    assert "<b>" not in found._repr_html_()
    found.save(tmp_path / "d.json")
    assert corridor.load_decisions(tmp_path / "d.json").limits == found.limits
    assert pickle.loads(pickle.dumps(found)).at(0.9) == found.at(0.9)
    with pytest.raises(corridor.InputError, match="use load_decisions"):
        corridor.load(tmp_path / "d.json")
    pytest.importorskip("pandas")
    assert tuple(found.to_frame(3).loc[("weights", 0.98)]) == found.at(0.98)["weights"]
    pytest.importorskip("matplotlib").use("agg")
    assert [ax.get_ylabel() for ax in found.plot()] == list(found.limits)


@pytest.mark.parametrize(
    "quantity, cause",
    [
        ("sell*", "^the quantity 'q': no column matches 'sell"),
        (lambda model: model.variablesDict()["buy"] + 4, "has the constant 4"),
        (corridor.Capacity("wind"), "no extendable component"),
        (7, "not int"),
    ],
)
def test_refusals(quantity, cause):
    with pytest.raises(corridor.InputError, match=cause):
        corridor.decisions(store, 0.75, 0.98, quantities={"q": quantity})


def test_weights_that_move_are_refused():
    def build(efficiency):
        model = store(efficiency)
        model.losses = (1 - efficiency) * model.variablesDict()["charge"]
        return model

    with pytest.raises(corridor.InputError, match="move with the parameter"):
        corridor.decisions(build, 0.75, 0.98, quantities={"q": lambda model: model.losses})
