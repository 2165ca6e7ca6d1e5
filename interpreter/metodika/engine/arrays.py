"""Evaluates quantities over arrays of inputs, in blocks that fit the processor's cache."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from metodika.base.text import Text
from metodika.engine.bindings import Binding, Given, Origin, Value
from metodika.engine.failures import NeedsScalarsError, failure, named
from metodika.engine.instance import Instance

BLOCK = 16_384
_ORIGIN = Origin("argument")
Array = NDArray[Any]


def over_arrays(
    instance: Instance,
    names: Sequence[str],
    inputs: dict[str, Array],
    quiet: bool = True,
    checked: Sequence[str] = (),
) -> list[Array]:
    """Each named quantity at every lane of the inputs, which broadcast together.

    A lane that fails is evaluated again alone, which raises the error that a scalar would.
    The `checked` quantities are evaluated only for their faults.
    """
    arrays = np.broadcast_arrays(*(np.asarray(array, dtype=float) for array in inputs.values()))
    shape, flat = arrays[0].shape, [array.ravel() for array in arrays]
    kinds = [instance.model.quantities[name].type.kind for name in names]
    types = [{"number": float, "flag": bool}.get(kind, object) for kind in kinds]
    results = [np.empty(flat[0].size, dtype=dtype) for dtype in types]

    def evaluate(lanes: slice | int) -> list[Value]:
        changes: dict[str, Binding] = {
            name: Given(array[lanes] if isinstance(lanes, slice) else float(array[lanes]), _ORIGIN)
            for name, array in zip(inputs, flat, strict=True)
        }
        varied = instance.vary(changes, instance, "lanes", quiet)
        values = [varied.get(name) for name in (*names, *checked)]
        _release(varied)
        return values

    def one_by_one(lanes: Sequence[int]) -> None:
        for lane in lanes:
            for name, result, value in zip(names, results, evaluate(lane), strict=False):
                if isinstance(value, float) and not np.isfinite(value):
                    quantity = instance.model.quantities[name]
                    message = Text("{q} не является числом.", "{q} is not a number.")
                    raise failure(
                        instance, "no_number", message.fill(q=named(quantity)), quantity.at
                    )
                result[lane] = value

    for start in range(0, flat[0].size, BLOCK):
        block = slice(start, min(start + BLOCK, flat[0].size))
        try:
            values = evaluate(block)
        except NeedsScalarsError:
            one_by_one(range(block.start, block.stop))
            continue
        failed: set[int] = set()
        for result, value in zip_longest(results, values):
            if result is not None and result.dtype == object:
                result[block].fill(value)
                continue
            if result is not None:
                result[block] = value
            if not np.isfinite(value).all():
                sound = np.broadcast_to(np.isfinite(value), block.stop - start)
                failed.update((start + np.flatnonzero(~sound)).tolist())
        one_by_one(sorted(failed))
    return [result.reshape(shape) for result in results]


def _release(instance: Instance) -> None:
    """Instances refer to one another, so their arrays would wait for the garbage collector."""
    for made in instance.made.values():
        _release(made)
    instance.values.clear()
    instance.made.clear()
