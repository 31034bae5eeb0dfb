"""Pyomo's LP writer keeps every digit. It gets labels that are distinct, and that LP can hold."""

from __future__ import annotations

import importlib
import re
from pathlib import Path
from typing import Any

from .._errors import InputError
from .names import Legend, Terms, distinct

_LONGEST = 240
_RESERVED = re.compile(
    r"(?i)[\d.].*|inf(inity)?|nan|free|end|st|s[12]|subject(to)?|such(that)?|bounds?|gen(erals?)?"
    r"|gencons(trs)?|int(egers?)?|bin(ary|aries)?|semi(s|continuous)?|sos[12]?|pwl(obj)?|scenario"
    r"|rhs|one_var_constant"
)


def write(model: Any, file: Path) -> Legend:
    core = importlib.import_module("pyomo.core")
    if not model.is_constructed():
        raise InputError("the Pyomo model is abstract; return model.create_instance(data)")
    count = len(list(model.component_data_objects(core.Objective, active=True)))
    if count != 1:
        raise InputError(f"the Pyomo model has {count or 'no'} active objectives, and needs one")
    kinds = (core.Var, core.Constraint, core.Objective, core.SOSConstraint)
    parts = list(model.component_data_objects(kinds))
    usual = importlib.import_module("pyomo.core.base.label").LPFileLabeler()
    names = [part.getname(fully_qualified=True) for part in parts]
    labels = distinct(names, [_plain(usual(part)) for part in parts])
    by_identity = {id(part): label for part, label in zip(parts, labels)}

    def label(part: Any) -> str:
        return by_identity.get(id(part)) or str(usual(part))

    # This is for a row of constants that cannot hold.
    infeasible = importlib.import_module("pyomo.common.errors").InfeasibleConstraintException
    try:
        model.write(str(file), io_options={"labeler": label})
    except (ValueError, RuntimeError, infeasible) as error:
        raise InputError(f"Pyomo cannot write the model: {' '.join(str(error).split())}") from error
    return lambda: {
        label: name for part, label, name in zip(parts, labels, names) if part.ctype is core.Var
    }


def _plain(label: str) -> str:
    text = re.sub(r"[^A-Za-z0-9_()]", "_", label[:_LONGEST])
    return "_" + text if _RESERVED.fullmatch(text) else text


def terms(expression: Any, columns: list[str]) -> Terms:
    if expression.is_indexed():
        expression = sum(expression.values())
    form = importlib.import_module("pyomo.repn").generate_standard_repn(expression)
    if not form.is_linear():
        raise InputError("it is not linear")
    # Pyomo's variables refer only weakly to their model, and lose their names with it.
    if any(one.parent_component() is None or one.model() is None for one in form.linear_vars):
        raise InputError(
            "its variables belong to no model any more; give a function, such as lambda m: m.size"
        )
    names = [variable.getname(fully_qualified=True) for variable in form.linear_vars]
    return list(zip(names, form.linear_coefs)), form.constant
