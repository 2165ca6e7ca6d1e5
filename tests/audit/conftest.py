import textwrap

import pytest

from metodika.site.project import load_project
from metodika.site.run import run_project

# A cantilever: nothing in it burns, and every figure is easily worked by hand.
BEAM = """
choice grade "Класс" / "Grade"
  option light "лёгкий" / "light"
  option heavy "тяжёлый" / "heavy"

input beams : list of beam = [] "Балки" / "Beams"

model beam text "Балка" / "Beam"
  input id : text "Обозначение" / "Id"
  input name : text = id "Название" / "Name"
  input span as L [m] > 0 "Пролёт" / "Span"
  input load as q [kN/m] > 0 "Нагрузка" / "Load"
  input modulus as W [cm^3] > 0 "Момент сопротивления" / "Section modulus"
  input warmth as t [°C] = 20 "Температура" / "Temperature"
  input use as η > 0 <= 1 = 1 "Использование" / "Use"
  factor as k "Коэффициент" / "Factor"
    = 1 if L <= 6.3 ref (3)
    = 2 otherwise ref (4)
  moment as M [kN*m] ref (1) "Момент" / "Moment"
    = η * k * q * L^2 / 8
  stress as σ [MPa] ref (2) result "Напряжение" / "Stress"
    = M / W
  grade : grade result "Класс" / "Grade"
    = "heavy" if σ > 160
    = "light" otherwise

total as S [MPa] result "Сумма" / "Total"
  = sum(b.stress for b in beams)
"""
BEAMS = """
format: 1
methodology: ./pack
beams:
  - {id: a, span: 6 m, load: 10 kN/m, modulus: 300 cm3}  # M = 45 kN m, 150 MPa
  - {id: b, span: 4 m, load: 7 kN/m, modulus: 300 cm3}   # M = 14 kN m, 46.667 MPa
"""


@pytest.fixture(scope="session")
def beam_pack(tmp_path_factory):
    folder = tmp_path_factory.mktemp("beams")
    (folder / "pack.yaml").write_text("format: 1\nid: beams\n", encoding="utf-8")
    (folder / "main.rules").write_text(BEAM, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def run(station):
    return run_project(load_project(station))


@pytest.fixture
def beams(beam_pack, tmp_path):
    path = tmp_path / "beams.yaml"
    path.write_text(BEAMS.replace("./pack", beam_pack.as_posix()), encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def station(examples):
    return examples / "filling-station.yaml"


@pytest.fixture(scope="session")
def pipeline(examples):
    return examples / "gas-pipeline.yaml"


@pytest.fixture
def audited(cli, tmp_path):
    """Audits claims given as the insides of `{…}`, or as one block of YAML."""

    def audit(project, *claims, options=("--json",)):
        lines = [textwrap.dedent(c) if "\n" in c else f"- {{{c}}}" for c in claims]
        path = tmp_path / "claims.yaml"
        path.write_text("\n".join(["format: 1", "claims:", *lines]), encoding="utf-8")
        return cli("audit", project, path, "--lang", "en", *options)

    return audit
