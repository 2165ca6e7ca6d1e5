from functools import cache

import pytest

from metodika.compile.loading import load_pack
from metodika.site.project import load_project
from metodika.site.run import run_project

TANKER = (
    "{{id: {id}, type: road_tanker, at: {at}, substance: ai-100, volume: {volume} m3, fill: 0.8, "
    "liquid_height: 1 m, fireball_frequency: 2.5e-7, burst_temperature: 100 °C}}"
)
MAIN = (
    "{{id: {id}, type: main_pipeline, path: {path}, substance: natural-gas, pressure: 7.5 MPa, "
    "diameter: 1420 mm, wall_thickness: 8 mm, depth: 1.4 m, throughput: 4320 m3/h}}"
)
# Hazards whose fields are known in closed form, or cheap to sum by brute force.
SHAPES = """
model disc extends hazard  text  "Disc"
  input radius as a [m]  "Radius"
  harm
    = 1  if r <= a
    = 0  otherwise

model bell extends hazard  text  "Bell"
  input radius as a [m]  "Radius"
  harm = exp(-(r / a)^2)

model bang extends event  text  "Bang"
  input footprints : list of footprint  "Footprints"

model thing extends equipment  text  "Thing"
  input radius as a [m]  "Radius"
  input smooth : flag = false  "Smooth"
  input sector [deg] = 360  "Sector"
  input headings : list of [deg] = []  "Headings"
  input shifts : list of [m] = [0 [m]]  "Shifts"
  hazard : hazard  "Hazard"
    = bell(radius)  if smooth
    = disc(radius)  otherwise
  footprints : list of footprint  "Footprints"
    = [footprint(hazard, sector)]  if count(headings) == 0
    = [footprint(hazard, sector, heading = h, shift = s,
                 share = 1 / count(headings) / count(shifts))
       for h in headings for s in shifts]  otherwise
  events = [bang(id = "bang", frequency = 1e-5, footprints)]
"""
TREE = """
bang:
  label: Bang
  evidence: text
  forks:
    only:
      always: {label: Always, outcome: fireball, effect: footprints}
"""


_loaded_once = cache(load_pack)


@pytest.fixture(autouse=True)
def packs_loaded_once(monkeypatch):
    """These tests name packs by id or by a full path, and loading one outlasts most of them."""
    for module in ("site.project", "cli.plot"):
        monkeypatch.setattr(f"metodika.{module}.load_pack", lambda name, *_: _loaded_once(name))


@pytest.fixture(scope="session")
def write_site(examples, tmp_path_factory):
    """A project with the climate and the substances of an example."""

    def write(equipment, more="", example="filling-station", methodology="mchs-404"):
        text = (examples / f"{example}.yaml").read_text(encoding="utf-8")
        text = text[: text.index("\nequipment:")].replace("mchs-404", f"'{methodology}'")
        path = tmp_path_factory.mktemp("site") / "site.yaml"
        path.write_text(f"{text}\nequipment: [{', '.join(equipment)}]\n{more}", encoding="utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def run_file():
    return lambda path: run_project(load_project(path))


@pytest.fixture(scope="session")
def tankers(write_site):
    """From (x, y, volume)."""

    def write(rows, more="", methodology="mchs-404"):
        items = [TANKER.format(id=f"t{n}", at=[x, y], volume=v) for n, (x, y, v) in enumerate(rows)]
        return write_site(items, more, methodology=methodology)

    return write


@pytest.fixture(scope="session")
def gas_main(write_site):
    """An item for each path."""

    def write(paths, more=""):
        items = [MAIN.format(id=f"m{n}", path=path) for n, path in enumerate(paths)]
        return write_site(items, more, "gas-pipeline")

    return write


@pytest.fixture(scope="session")
def thing(write_site, tmp_path_factory):
    """One item of the made-up type, which goes off 1e-5 times a year."""
    folder = tmp_path_factory.mktemp("shapes")
    (folder / "trees").mkdir()
    (folder / "pack.yaml").write_text("format: 1\nid: shapes\nextends: mchs-404\n")
    (folder / "main.rules").write_text(SHAPES, encoding="utf-8")
    (folder / "trees" / "main.yaml").write_text(TREE, encoding="utf-8")
    return lambda keys, more="": write_site(
        [f"{{id: it, type: thing, {keys}}}"], more, methodology=folder.as_posix()
    )
