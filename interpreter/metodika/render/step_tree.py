"""A step and what it uses as a tree, cut at a depth, with each step worked only once."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

from metodika.engine.steps import Step

DEEPEST = 200  # as good as no limit, and within Python's own


class Branch(NamedTuple):
    step: Step
    branches: list[Branch]
    # `repeated`: worked above. `cut`: what it uses lies below the depth, or is shown elsewhere.
    state: Literal["whole", "repeated", "cut"]

    def walk(self) -> Iterator[Branch]:
        yield self
        for branch in self.branches:
            yield from branch.walk()


class Trees:
    def __init__(self) -> None:
        self._shown: dict[Step, int] = {}  # how many levels were shown below each

    def of(self, step: Step, depth: int, stop_at: Collection[Step] = ()) -> Branch:
        """`depth` levels below the step."""
        depth = 0 if step in stop_at else min(depth, DEEPEST)
        if step.uses and self._shown.get(step, -1) >= depth:
            return Branch(step, [], "repeated")
        self._shown[step] = depth
        if not depth:
            return Branch(step, [], "cut" if step.uses else "whole")
        branches = [self.of(used, depth - 1, stop_at) for used in step.uses]
        if all(self._shown[used] == DEEPEST or not used.uses for used in step.uses):
            self._shown[step] = DEEPEST
        return Branch(step, branches, "whole")
