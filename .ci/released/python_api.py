"""Prints what a caller may rely on in the Python package of a folder, a fact to a line."""

import inspect
import re
import sys


def signature(name, function):
    parameters = inspect.signature(function).parameters.values()
    for place, p in enumerate(parameters):
        default = "" if p.default is p.empty else f" = {p.default!r}"
        if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD):
            yield f"{name} takes {p.name}{default} at place {place}"
        if p.kind is not p.POSITIONAL_ONLY:
            yield f"{name} takes {p}".partition(":")[0].partition("=")[0] + default
    variadic = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    required = [p.name for p in parameters if p.default is p.empty and p.kind not in variadic]
    yield f"{name} requires only {required}"


def members(name, owner):
    if hasattr(owner, "_fields"):
        yield f"{name} unpacks as {owner._fields}"
    for base in owner.__mro__:
        if base.__module__ == "builtins" or base.__name__ in corridor.__all__:
            yield f"{name} is a {base.__name__}"
    for key, member in inspect.getmembers(owner):
        is_own = inspect.isfunction(member)
        if not key.startswith("_") or (is_own and key.endswith("_")):
            yield f"{name}.{key}"
            if is_own:
                yield from signature(f"{name}.{key}", member)
    for base in owner.__mro__:
        start = vars(base).get("__init__")
        if inspect.isfunction(start) and start.__code__.co_filename.endswith(".py"):
            for key in re.findall(r"self\.([a-z]\w*)(?::[^=\n]+)? =", inspect.getsource(start)):
                yield f"{name}.{key}"


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[1])
    import corridor

    assert corridor.__file__.startswith(sys.argv[1]), f"{corridor.__file__} is another package"
    for name in corridor.__all__:
        value = getattr(corridor, name)
        print(name, *(members if inspect.isclass(value) else signature)(name, value), sep="\n")
