"""Guaranteed bounds on the optimum of a linear or mixed-integer model as one parameter moves.

    band = corridor.bound(build, 0.5, 0.98)  # build(value) returns a model or a path
    band.lower(0.7), band.upper(0.7)
"""

from ._band import Band
from ._bound import bound
from ._certificate import Verdict, solution, verify
from ._comparison import Comparison, compare
from ._decide import decisions
from ._decisions import Decisions, Range
from ._errors import CorridorError, CorridorWarning, InputError, JavaError
from ._load import load, load_decisions, load_ranking
from ._quantities import Capacity
from ._rank import Parameter, rank
from ._ranking import Effect, Ranking
from ._solve import Optimum, Point, solve, sweep
from ._values import Answer, Extreme, Jump, Progress

__all__ = [
    "Answer",
    "Band",
    "Capacity",
    "Comparison",
    "CorridorError",
    "CorridorWarning",
    "Decisions",
    "Effect",
    "Extreme",
    "InputError",
    "JavaError",
    "Jump",
    "Optimum",
    "Parameter",
    "Point",
    "Progress",
    "Range",
    "Ranking",
    "Verdict",
    "bound",
    "compare",
    "decisions",
    "load",
    "load_decisions",
    "load_ranking",
    "rank",
    "solution",
    "solve",
    "sweep",
    "verify",
]
