"""Every worked example of every built-in pack."""

import pytest

from metodika.compile.loading import load_pack
from metodika.engine.examples import examples_of, run_example
from metodika.engine.session import Session
from metodika.packs.sources import builtin_packs


@pytest.mark.parametrize("name", builtin_packs())
def test_examples_hold(name):
    pack = load_pack(name)
    examples = list(examples_of(pack))
    problems = [p.line("en") for m, e in examples for p in run_example(Session(pack), m, e)]
    assert examples
    assert not problems, "\n".join(problems)
