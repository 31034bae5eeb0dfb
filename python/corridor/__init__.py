"""Guaranteed bounds on the optimum of a linear or mixed-integer model as one parameter moves.

    band = corridor.bound(build, 0.5, 0.98)  # build(value) returns a model or a path
    band.lower(0.7), band.upper(0.7)
"""

from ._band import Band
from ._bound import bound
from ._certificate import Verdict, solution, verify
from ._comparison import Comparison, MapComparison, compare
from ._decide import decisions
from ._decisions import Decisions, Range
from ._errors import CorridorError, CorridorWarning, InputError, JavaError
from ._load import load, load_decisions, load_map, load_ranking
from ._make_map import map as map  # noqa: F401
from ._map import Map, MapExtreme, Regions
from ._quantities import Capacity
from ._rank import Parameter, rank
from ._ranking import Effect, Ranking
from ._solve import Optimum, Point, solve, sweep
from ._values import Answer, Extreme, Jump, Progress

# Without "map", which would hide the built-in after "import *".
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
    "Map",
    "MapComparison",
    "MapExtreme",
    "Optimum",
    "Parameter",
    "Point",
    "Progress",
    "Range",
    "Ranking",
    "Regions",
    "Verdict",
    "bound",
    "compare",
    "decisions",
    "load",
    "load_decisions",
    "load_map",
    "load_ranking",
    "rank",
    "solution",
    "solve",
    "sweep",
    "verify",
]
