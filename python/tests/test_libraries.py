"""The same store in each library that is installed, as a maximum where the library has one."""

import gc

import pytest
from conftest import assert_encloses, truth

import corridor


def assert_decides(build, *ways):
    """Each way gives twice what is bought, which is at most 0.32 within a slack of 0.08 at 0.8."""
    quantities = {str(k): way for k, way in enumerate(ways)}
    found = corridor.decisions(build, 0.75, 0.9, quantities=quantities, abs_slack=0.08)
    for at in found.at(0.8).values():
        assert 0.3 < at.most_at_least <= 0.32 <= at.most_at_most < 0.34


def test_pyomo():
    pyo = pytest.importorskip("pyomo.environ")

    def build(efficiency):
        m = pyo.ConcreteModel()
        m.x = pyo.Var(["charge", "draw", "buy"], within=pyo.NonNegativeReals)
        m.gain = pyo.Objective(expr=-2 * m.x["charge"] - 3 * m.x["buy"] - 7, sense=pyo.maximize)
        m.balance = pyo.Constraint(expr=m.x["charge"] == m.x["draw"] / efficiency)
        m.demand = pyo.Constraint(expr=pyo.inequality(10, m.x["draw"] + m.x["buy"], 99))
        return m

    assert_encloses(corridor.bound(build, 0.5, 0.98), lambda value: -truth(value))
    kept, orphan = build(1), build(1).x["buy"]
    assert_decides(build, 2 * kept.x["buy"], lambda m: [m.x["buy"], "x[buy]"])
    gc.collect()
    with pytest.raises(corridor.InputError, match="belong to no model"):
        assert_decides(build, orphan)
    assert corridor.solve(build, 0.8, fix={"x[draw]": 0}).objective == -37
    with pytest.raises(corridor.InputError, match="abstract"):
        corridor.bound(lambda value: pyo.AbstractModel(), 0, 1)


def test_linopy():
    linopy = pytest.importorskip("linopy")

    def build(efficiency):
        m = linopy.Model()
        charge, draw, buy = (m.add_variables(0, name=name) for name in ("charge", "draw", "buy"))
        m.add_constraints(charge - (1 / efficiency) * draw == 0)
        m.add_constraints(draw + buy >= 10)
        m.add_objective(-2 * charge - 3 * buy, sense="max")
        return m

    assert_encloses(corridor.bound(build, 0.5, 0.98), lambda value: 7 - truth(value))
    assert_decides(build, 2 * build(1).variables["buy"], lambda m: [m.variables["buy"], "buy"])
    assert corridor.solve(build, 0.8, fix={"draw": 0}).objective == -30


def test_pypsa_with_one_network_that_is_changed():
    pypsa = pytest.importorskip("pypsa")
    n = pypsa.Network()
    n.set_snapshots(range(2))
    n.add("Bus", "town")
    n.add("Load", "load", bus="town", p_set=[0, 10])
    n.add("Generator", "day", bus="town", p_nom=99, marginal_cost=2, p_max_pu=[1, 0])
    n.add("Generator", "night", bus="town", p_nom=99, marginal_cost=3)
    n.add("StorageUnit", "store", bus="town", p_nom=99)

    def build(efficiency):
        n.storage_units["efficiency_dispatch"] = efficiency
        return n

    assert_encloses(corridor.bound(build, 0.5, 0.98), lambda value: truth(value) - 7)
    n.add("Generator", "peak", bus="town", p_nom_extendable=True, capital_cost=3, p_max_pu=[0, 1])
    assert_decides(build, {corridor.Capacity("pe*"): 2}, {"Generator-p_nom[peak]": 2})
    n.optimize.create_model()
    with pytest.raises(corridor.InputError, match="has a model already"):
        corridor.bound(build, 0.5, 0.98)


def test_highspy():
    highspy = pytest.importorskip("highspy")

    def build(efficiency):
        h = highspy.Highs()
        h.silent()
        charge, draw, buy = h.addVariable(obj=-2), h.addVariable(), h.addVariable(obj=-3)
        h.addConstr(charge - draw * (1 / efficiency) == 0)
        h.addConstr(draw + buy >= 10)
        h.changeObjectiveOffset(-7)
        h.changeObjectiveSense(highspy.ObjSense.kMaximize)
        return h

    assert_encloses(corridor.bound(build, 0.5, 0.98), lambda value: -truth(value))
    assert_decides(build, lambda h: 2 * h.getVariables()[2], lambda h: [h.getVariables()[2], "c2"])


def test_gurobipy():
    gurobipy = pytest.importorskip("gurobipy")

    def build(efficiency):
        m = gurobipy.Model()
        charge, draw, buy = (m.addVar(name=name) for name in ("charge", "draw", "buy"))
        m.addConstr(charge == draw / efficiency)
        m.addConstr(draw + buy >= 10)
        m.setObjective(-2 * charge - 3 * buy - 7, gurobipy.GRB.MAXIMIZE)
        return m

    assert_encloses(corridor.bound(build, 0.5, 0.98), lambda value: -truth(value))
    assert_decides(build, lambda m: 2 * m.getVars()[2], lambda m: [m.getVars()[2], "buy"])
