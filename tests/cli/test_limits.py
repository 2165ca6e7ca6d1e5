"""Past each stated limit the refusal is clear, under caps on memory and processor time."""

import os
import subprocess
import sys

import pytest

pytest.importorskip("resource", reason="Windows has no such caps")

CAPPED = """
import resource, runpy
resource.setrlimit(resource.RLIMIT_AS, (1_500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
runpy.run_module("metodika", run_name="__main__")
"""
LEAK = """
choice outcome
  option fire
model m
  input frequency [1/year] = 1
"""


def refusal(*words):
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *map(str, words), "--lang", "en"],
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "METODIKA_DEBUG": "1"},
    )
    assert (done.returncode, done.stdout) == (2, ""), done.stderr[-2000:]
    assert len(done.stderr) < 2000
    return done.stderr


def test_file_size(tmp_path):
    with (tmp_path / "site.yaml").open("wb") as file:
        file.truncate(2_000_000_000)  # sparse, and more than the cap would let anyone read
    assert "at most 10,000,000" in refusal("run", tmp_path / "site.yaml")


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


@pytest.mark.parametrize(
    ("text", "limit"),
    [("a: " + "[" * 100_000 + "]" * 100_000, "100"), (ALIASES, "500,000")],
    ids=["nesting", "aliases"],
)
def test_yaml(tmp_path, text, limit):
    (tmp_path / "site.yaml").write_text(f"format: 1\n{text}\n", "utf-8")
    assert f"at most {limit}." in refusal("run", tmp_path / "site.yaml")


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("sqrt(" * 5000 + "2" + ")" * 5000, "the depth of an expression may be at most 60"),
        ("2^1001", "an exponent may be at most 1000"),
        ("9^9^9^9", "a number that is too large"),
        ("sum(n for n in steps(0, 1e12, 1))", "the length of a list may be at most 1,000,000"),
    ],
    ids=["depth", "exponent", "tower", "list"],
)
def test_expressions(make_pack, formula, said):
    assert said in refusal("calc", make_pack(f"model m\n  y = {formula}\n"), "m")


@pytest.mark.parametrize(
    ("forks", "said"),
    [(40, "leaves of a tree may be at most 10,000"), (70, "depth of a tree may be at most 60")],
    ids=["leaves", "depth"],
)
def test_trees(make_pack, forks, said):
    ends = [*(f"next: f{n}" for n in range(1, forks)), "outcome: fire"]
    tree = "m:\n  forks:\n" + "".join(
        f"    f{n}: {{a: {{p: 0.5, {end}}}, b: {{p: 0.5, {end}}}}}\n" for n, end in enumerate(ends)
    )
    assert said in refusal("calc", make_pack(LEAK, tree), "m")


def test_extends_chain(make_pack):
    last = make_pack(LEAK, name="p0")
    for n in range(1, 21):
        last = make_pack(name=f"p{n}", extends=f"../p{n - 1}")
    assert "extends chain may be at most 20" in refusal("calc", last, "m")


def test_grid_cells(cli, examples, tmp_path):
    project = examples / "filling-station.yaml"
    assert cli("run", project).status == 0  # the pack is compiled outside the cap
    grid = ("--extent=0,0,10000,10000", "--step", "0.01")
    assert "25 million cells" in refusal("map", project, *grid, "-o", tmp_path / "map.png")
