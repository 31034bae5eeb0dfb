"""Random models with awkward names have the optimum here that their own library finds."""

import os
import random

import pulp
import pytest

import corridor

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore:The name .* illegal")

SEEDS = range(4 * int(os.environ.get("CORRIDOR_EFFORT", "1")))
NAMES = [
    *"2 1e3 e1 gen bin end inf nan free RHS MARKER S1 st $a *b a=b a*b x^2 up+ up- 'q' #1".split(),
    *["2030-01-01 00:00:00", "x(0, 0)", "a:b", "[", "é", "风", "=1+1", "a\\b", "x" * 90],
]


def draw(seed):
    """A covering model, whose costs and limits need every digit."""
    chance = random.Random(seed)
    names = chance.sample(NAMES, 9)
    return {
        "columns": [
            (name, chance.uniform(1, 9), chance.uniform(8, 30), chance.random() < 0.3)
            for name in names
        ],
        "rows": [
            (name, [chance.uniform(0.1, 2) for _ in names], chance.uniform(5, 25))
            for name in chance.sample(NAMES, 5)
        ],
        "sign": chance.choice([1, -1]),
        "constant": chance.uniform(-9, 9),
    }


def assert_same(model, data, optimum, names):
    found = corridor.solve(model)
    assert found.objective == pytest.approx(optimum, rel=1e-6)
    assert sorted(found.plan) == sorted(names)
    cost = sum(found.plan[name] * column[1] for name, column in zip(names, data["columns"]))
    assert data["sign"] * cost + data["constant"] == pytest.approx(found.objective, rel=1e-13)


def cbc():
    solver = pulp.COIN_CMD(msg=False, gapRel=0)
    return solver if solver.available() else pulp.PULP_CBC_CMD(msg=False, gapRel=0)


def as_pulp(data):
    problem = pulp.LpProblem("p", data["sign"])
    x = [
        pulp.LpVariable(name + "'" * (name == "up-"), 0, most, "Integer" if whole else "Continuous")
        for name, _, most, whole in data["columns"]
    ]
    costs = [data["sign"] * column[1] for column in data["columns"]]
    problem += pulp.lpDot(costs, x) + data["constant"]
    for name, weights, need in data["rows"]:
        problem += pulp.lpDot(weights, x) >= need, name + "'" * (name == "up-")
    return problem, [variable.name for variable in x]


def reference(data):
    problem, _ = as_pulp(data)
    assert problem.solve(cbc()) == pulp.LpStatusOptimal
    return problem.objective.value()


@pytest.mark.parametrize("seed", SEEDS)
def test_pulp(seed):
    data = draw(seed)
    problem, names = as_pulp(data)
    assert_same(problem, data, reference(data), names)


def test_pulp_sets_and_twins():
    problem = pulp.LpProblem("p", pulp.LpMaximize)
    x = [pulp.LpVariable(f"x{k}", 0, 1 + k) for k in range(3)]
    problem += x[0] + 0.1 * x[1] + x[2]
    problem.sos2["near"] = {variable: k for k, variable in enumerate(x)}
    assert corridor.solve(problem).plan == {"x0": 0, "x1": 2, "x2": 3}
    problem += pulp.LpVariable("x0") <= 1
    with pytest.raises(corridor.InputError, match="two variables called 'x0'"):
        corridor.solve(problem)


@pytest.mark.parametrize("seed", SEEDS)
def test_highspy(seed):
    highspy = pytest.importorskip("highspy")
    data = draw(seed)
    h = highspy.Highs()
    h.silent()
    h.setOptionValue("mip_rel_gap", 0.0)
    kinds = highspy.HighsVarType
    for j, (name, cost, most, whole) in enumerate(data["columns"]):
        h.addCol(data["sign"] * cost, 2 * (j == 0), most, 0, [], [])
        h.passColName(j, name)
        kind = kinds.kSemiContinuous if j == 0 else kinds.kInteger if whole else kinds.kContinuous
        h.changeColIntegrality(j, kind)
    for i, (name, weights, need) in enumerate(data["rows"]):
        h.addRow(need, 9 * need if i % 2 else highspy.kHighsInf, 9, list(range(9)), weights)
        h.passRowName(i, name)
    h.changeObjectiveOffset(data["constant"])
    h.changeObjectiveSense(highspy.ObjSense(data["sign"]))
    names = [column[0] for column in data["columns"]]
    found = corridor.solve(h).objective
    h.run()
    assert found == pytest.approx(h.getObjectiveValue(), rel=1e-6)
    assert_same(h, data, found, names)


def test_highspy_with_another_objective():
    highspy = pytest.importorskip("highspy")
    h = highspy.Highs()
    h.silent()
    h.addVariable(1, 2)
    objective = highspy.HighsLinearObjective()
    objective.weight, objective.coefficients = 1, [3]
    h.addLinearObjective(objective)
    with pytest.raises(corridor.InputError, match="addLinearObjective"):
        corridor.solve(h)


@pytest.mark.parametrize("seed", SEEDS)
def test_pyomo(seed):
    pyo = pytest.importorskip("pyomo.environ")
    data = draw(seed)
    m = pyo.ConcreteModel()
    m.x = pyo.Var([column[0] for column in data["columns"][1:]])
    m.add_component(data["columns"][0][0], pyo.Var())
    x = [m.component(data["columns"][0][0]), *m.x.values()]
    for variable, (_, _, most, whole) in zip(x, data["columns"]):
        variable.bounds, variable.domain = (0, most), pyo.Integers if whole else pyo.Reals
    cost = sum(column[1] * variable for column, variable in zip(data["columns"], x))
    m.goal = pyo.Objective(expr=data["sign"] * cost + data["constant"], sense=data["sign"])
    m.rows = pyo.Constraint([row[0] for row in data["rows"]])
    for name, weights, need in data["rows"]:
        m.rows[name] = sum(weight * variable for weight, variable in zip(weights, x)) >= need
    assert_same(m, data, reference(data), [variable.name for variable in x])


def test_pyomo_objectives_and_pieces():
    pyo = pytest.importorskip("pyomo.environ")
    m = pyo.ConcreteModel()
    m.x, m.y, m.z = pyo.Var(bounds=(0, 3)), pyo.Var(), pyo.Var(["up+", "up-"], bounds=(1, 2))
    m.price = pyo.Piecewise(m.y, m.x, pw_pts=[0, 1, 2, 3], f_rule=[0, 5, 8, 9], pw_constr_type="EQ")
    m.need = pyo.Constraint(expr=m.x >= 1.5)
    with pytest.raises(corridor.InputError, match="no active objectives"):
        corridor.solve(m)
    m.goal = pyo.Objective(expr=m.y + m.z["up+"] - m.z["up-"])
    found = corridor.solve(m)
    assert (found.objective, found.plan["z[up+]"], found.plan["z[up-]"]) == (5.5, 1, 2)
    m.goal.deactivate()
    with pytest.raises(corridor.InputError, match="no active objectives"):
        corridor.solve(m)


@pytest.mark.parametrize("seed", SEEDS)
def test_linopy(seed):
    linopy = pytest.importorskip("linopy")
    data = {**draw(seed), "constant": 0}
    m = linopy.Model()
    x = [m.add_variables(0, most, name=n, integer=whole) for n, _, most, whole in data["columns"]]
    for name, weights, need in data["rows"]:
        m.add_constraints(sum(w * variable for w, variable in zip(weights, x)) >= need, name=name)
    cost = sum(data["sign"] * column[1] * variable for column, variable in zip(data["columns"], x))
    m.add_objective(cost, sense="min" if data["sign"] > 0 else "max")
    m.solve(solver_name="highs", mip_rel_gap=0, output_flag=False)
    assert_same(m, data, m.objective.value, [column[0] for column in data["columns"]])


def network(seed, capital_cost):
    pypsa = pytest.importorskip("pypsa")
    chance = random.Random(seed)
    bus, old, new = chance.sample([name for name in NAMES if name.isascii()], 3)
    n = pypsa.Network()
    n.set_snapshots(range(3))
    if seed % 2:
        n.investment_periods = [2030, 2040]
    n.add("Bus", bus)
    n.add("Load", "load", bus=bus, p_set=[chance.uniform(5, 20) for _ in n.snapshots])
    built = {"p_nom_extendable": True, "p_nom": 4, "capital_cost": capital_cost}
    n.add("Generator", old, bus=bus, marginal_cost=chance.uniform(4, 9), **built)
    later = {"build_year": 2040, "lifetime": 30}
    n.add("Generator", new, bus=bus, p_nom=12, marginal_cost=chance.uniform(1, 3), **later)
    return n, old


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("seed", SEEDS[:2])
def test_pypsa_with_periods_and_a_cost_from_0(seed, tmp_path):
    band = corridor.bound(
        lambda cost: network(seed, cost)[0], 0, 20, certificate=tmp_path / "c.jsonl"
    )
    n, name = network(seed, 7)
    n.optimize(multi_investment_periods=bool(seed % 2), output_flag=False)
    assert band.lower(7) - 1e-6 <= n.objective <= band.upper(7) + 1e-6
    assert band.stop == "converged"
    size = corridor.solution(band, 7)[f"Generator-p_nom[{name}]"]
    assert size == pytest.approx(n.generators.p_nom_opt[name], rel=0.05)
