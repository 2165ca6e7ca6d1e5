"""Runs what README.md, docs/*.md and each command's --help show.

A page runs from top to bottom in a scratch folder that has a copy of examples/. In a fenced block:

- a first line `# some/file.ext` makes the block that file;
- a line that starts with `metodika` is run. It must exit with 0, or with N after `# exit N`;
  `audit` and `run --strict` may exit with 1. A synopsis (`metodika run PROJECT`) is not run;
- `output` holds pieces of what the block before it printed, one a line, in English;
- `rules` that are not a file must load and hold their examples, alone or on a built-in pack;
- `python` is executed, and `yaml` and `json` must parse.
"""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from metodika.base.problems import MetodikaError
from metodika.base.yaml_nodes import parse_yaml
from metodika.cli.main import COMMANDS
from metodika.compile.loading import load_pack
from metodika.engine.examples import examples_of, run_example
from metodika.engine.session import Session
from metodika.packs.sources import builtin_packs

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^( *)```(\w*)\n(.*?)^\1```", re.MULTILINE | re.DOTALL)
FILE_NAME = re.compile(r"# ([\w./-]+\.(?:rules|yaml|csv|py))\s*\n")
COMMAND = re.compile(r"(?:^|&& )(?:\$ )?(?:\S*/)?metodika (.*)")
SYNOPSIS = re.compile(r"\b(PACK|PROJECT|FILE|MODEL|WHAT|COMMAND|CLAIMS|NAME)\b|…")


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "docs" / "images").mkdir(parents=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def run_commands(cli, text, passed=set()):  # noqa: B006
    """What they print. `passed` spares a repeat of a command that only reads the examples."""
    printed = ""
    for line in text.replace("\\\n", " ").splitlines():
        found = COMMAND.search(line.strip())
        if not found or SYNOPSIS.search(found[1].partition(" #")[0]):
            continue
        words = shlex.split(found[1], comments=True)
        cut = next((n for n, word in enumerate(words) if word in ("|", ">", "&&")), len(words))
        words, rest = words[:cut], words[cut:]
        is_pure = len(words) == 2 and words[1].startswith("examples/") and not rest
        if is_pure and tuple(words) in passed:
            continue
        stated = re.search(r"# exit (\d)", line)
        may_find = words[0] == "audit" or (words[0] == "run" and "--strict" in words)
        allowed = [int(stated[1])] if stated else [0, 1] if may_find else [0]
        result = cli(*words)
        assert result.status in allowed, f"{line}\n{result.out[-2000:]}{result.err}"
        if rest[:1] == [">"]:
            Path(rest[1]).write_text(result.out, encoding="utf-8")
        passed.add(tuple(words))
        printed += result.out + result.err
    return printed


def load_snippet(text, folder):
    folder.mkdir()
    (folder / "main.rules").write_text(text, encoding="utf-8")
    errors = []
    for base in ["", *sorted(builtin_packs(), key=lambda name: name != "mchs-533")]:
        (folder / "pack.yaml").write_text(f"format: 1\nid: snippet\nextends: {base}\n")
        try:
            pack = load_pack(str(folder))
        except MetodikaError as error:
            errors.append(str(error))
            continue
        own = [(model, e) for model, e in examples_of(pack) if e.pack == "snippet"]
        assert [p for model, e in own for p in run_example(Session(pack), model, e)] == []
        return
    pytest.fail(f"{text}\n" + "\n\n".join(errors[:2]))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page(cli, scratch, page):
    printed, namespace = "", {"__name__": "__main__"}
    blocks = FENCE.findall(page.read_text(encoding="utf-8"))
    shows_output = any(kind == "output" for _, kind, _ in blocks)
    for number, (indent, kind, text) in enumerate(blocks):
        text = re.sub(f"^{indent}", "", text, flags=re.MULTILINE)
        if named := FILE_NAME.match(text):
            Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
            is_table = named[1].endswith(".csv")
            Path(named[1]).write_text(text[named.end() :] if is_table else text, encoding="utf-8")
        if kind == "output":
            for piece in text.splitlines():
                assert " ".join(piece.split()) in " ".join(printed.split()), printed[-3000:]
        elif kind == "python":
            exec(compile(text, page.name, "exec"), namespace)
        elif kind == "yaml":
            parse_yaml(text, page.name)
        elif kind == "json":
            json.loads(text)
        elif kind == "rules" and not named:
            load_snippet(text, scratch / f"snippet-{number}")
        elif not named:
            printed = run_commands(cli, text, set()) if shows_output else run_commands(cli, text)


@pytest.mark.parametrize("name", COMMANDS)
def test_the_examples_in_help(cli, scratch, name):
    _, found, examples = cli(name, "--help", "--lang", "en").out.partition("examples:\n")
    assert found and f"metodika {name}" in examples
    run_commands(cli, examples)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = FENCE.sub("", page.read_text(encoding="utf-8"))
    targets = re.findall(r"(?<!\\)\]\((?!\w+:|#)([^)#\s]+)", re.sub("`[^`\n]*`", "", text))
    assert [target for target in targets if not (page.parent / target).exists()] == []
