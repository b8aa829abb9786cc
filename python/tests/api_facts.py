"""The package's public names as lines, each a fact that users' code may rely on.

A compatible change only adds lines. Run on a release, this prints the file that keeps its API.
"""

import ast
import functools
import inspect
from collections.abc import Callable, Iterator

import uavc

# The special methods that callers use, through `if verdict` or a notebook's display.
SPECIAL = {"__init__", "__bool__", "__str__", "_repr_svg_"}


def facts() -> set[str]:
    found = {f"__version__ is a {type(uavc.__version__).__name__}"}
    for name in uavc.__all__:
        value = getattr(uavc, name)
        said = of_class(value) if inspect.isclass(value) else of_function(value)
        found.update(f"{name} {fact}" for fact in said)
    return found


def of_function(function: Callable[..., object]) -> Iterator[str]:
    signature = inspect.signature(function)
    required = []
    for place, it in enumerate(signature.parameters.values()):
        if it.kind is it.VAR_KEYWORD:
            # The annotation is text such as Unpack[SearchOptions], which names the keywords.
            keywords = function.__globals__[it.annotation.removeprefix("Unpack[").removesuffix("]")]
            yield from (f"takes {name} by name" for name in keywords.__annotations__)
            continue
        if it.kind is not it.KEYWORD_ONLY:
            yield f"takes {it.name} in place {place}"
        if it.kind is not it.POSITIONAL_ONLY:
            yield f"takes {it.name} by name"
        if it.default is it.empty:
            required.append(it.name)
        else:
            yield f"defaults {it.name} to {it.default!r}"
        if it.annotation is not it.empty:
            yield from (f"accepts {kind} as {it.name}" for kind in alternatives(it.annotation))
    yield f"requires ({', '.join(required)})"
    yield f"returns {signature.return_annotation}"


def alternatives(annotation: object) -> list[str]:
    """Splits a union, since a parameter may come to accept more."""
    tree = ast.parse(str(annotation), mode="eval").body
    if isinstance(tree, ast.BinOp):
        return alternatives(ast.unparse(tree.left)) + alternatives(ast.unparse(tree.right))
    return [ast.unparse(tree)]


def of_class(cls: type) -> Iterator[str]:
    yield from (f"is a {parent.__name__}" for parent in cls.__mro__)
    for owner in cls.__mro__:
        if owner.__module__.startswith("uavc."):
            yield from of_members(owner)


def of_members(cls: type) -> Iterator[str]:
    for name, annotation in inspect.get_annotations(cls).items():
        yield from attribute(name, annotation)
    for name, member in vars(cls).items():
        if isinstance(member, property | functools.cached_property):
            getter = member.fget if isinstance(member, property) else member.func
            yield from attribute(name, getter.__annotations__["return"])
        elif inspect.isroutine(member) and (name in SPECIAL or not name.startswith("_")):
            yield from (f"{name}() {fact}" for fact in of_function(getattr(cls, name)))
    # Reflection cannot see what a constructor assigns, but its source tells.
    for node in ast.walk(ast.parse(inspect.getsource(cls))):
        match node:
            case ast.AnnAssign(ast.Attribute(ast.Name("self"), name), annotation):
                yield from attribute(name, ast.unparse(annotation))
            case ast.Attribute(ast.Name("self"), name, ast.Store()):
                yield from attribute(name, None)


def attribute(name: str, annotation: object) -> Iterator[str]:
    """A field, a property and an assigned attribute are the same to those who read them."""
    if not name.startswith("_"):
        yield f"has {name}"
        if annotation is not None:
            yield f"has {name} of type {annotation}"


if __name__ == "__main__":
    print("\n".join(sorted(facts())))
