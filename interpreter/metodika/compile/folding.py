"""Models that stay pickled until they are used: a calculation needs few of a pack's models."""

from __future__ import annotations

import pickle
from typing import Any

from metodika.language.declarations import Model

_PARTS = (("quantities", "depends"), ("members", "examples"))


class FoldedModel(Model):
    """Unpickles each part of its contents when an attribute of that part is first read."""

    @classmethod
    def of(cls, model: Model) -> FoldedModel:
        folded, state = cls.__new__(cls), dict(vars(model))
        state["folded"] = {}
        for names in _PARTS:
            part = pickle.dumps({name: state.pop(name) for name in names}, pickle.HIGHEST_PROTOCOL)
            state["folded"] |= dict.fromkeys(names, part)
        vars(folded).update(state)
        return folded

    def __getattr__(self, name: str) -> Any:
        state = vars(self)
        if name not in state.get("folded", ()):
            raise AttributeError(name)
        for key, value in pickle.loads(state["folded"][name]).items():
            state.setdefault(key, value)
        return state[name]
