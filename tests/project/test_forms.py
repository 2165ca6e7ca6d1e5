"""A file as people really write it gives the same result as a clean one."""

import re
import shutil

import pytest
import yaml

import metodika
from metodika.base.resources import data_folder
from metodika.base.sheets import read_sheet, write_sheets

RISKS = ("scenarios", "points", "zones", "people", "neighbours", "social_risk")
RESPELT = (
    *("37 °C", "37 °С", "4.8 m3/h", "4,8 м3/час", "120 s", "2 мин", "20 mm", "20\u00a0мм"),
    *("780 kg/m3", "0,78 т/м³", "60 m3", "60 000 л", "2.5e-11", "2,5·10⁻¹¹", "-34 °C", "−34 °C"),
    *("indoors: true", "indoors: да", "visitor: true", "visitor: Да", "fill: 0.8", "fill: 80 %"),
    *("    N:", "    С:", "    NE:", "    СВ:", "    E:", "    В:", "    SW:", "    юз:"),
    *("zone: A", "zone: А", "zone: C", "zone: С", "surface: concrete", "surface: Бетон"),
    *("state: liquid", "state: жидкость", "congestion: IV", "congestion: 4"),
    *("volume:", "Вместимость:", "type: road_tanker", "тип: автоцистерна", "title:", "Title:"),
)


def risks(path, **keys):
    result = metodika.run(path, **keys).to_json()
    return {key: result[key] for key in RISKS}


@pytest.fixture(scope="module")
def clean(examples):
    return risks(examples / "filling-station.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_encodings_and_paths(examples, tmp_path, clean, encoding):
    text = (examples / "filling-station.yaml").read_text("utf-8")
    path = tmp_path / "Мои расчёты" / "АЗС № 125.yaml"
    path.parent.mkdir()
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert risks(path) == clean


def test_russian_spellings(edited, clean):
    assert risks(edited("filling-station", *RESPELT)) == clean


def test_a_pack_saved_by_notepad(examples, tmp_path, clean):
    copy = shutil.copytree(data_folder("methodology") / "mchs-404", tmp_path / "мой приказ")
    for path in (*copy.rglob("*.rules"), *copy.rglob("*.yaml")):
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode("utf-16"))
    assert metodika.load_pack(copy).digest == metodika.load_pack("mchs-404").digest
    assert risks(examples / "filling-station.yaml", methodology=copy) == clean


TABLES = {
    "equipment": [
        ["Перечень оборудования"],
        [],
        ["ID", "Тип", "X", "Y", "flow, м3/ч", "shutoff_time, с", "hose_diameter, мм"]  # noqa: RUF005
        + ["hose_length", "substance", "count", "Вместимость, м3", "fill", "liquid_height, м"]
        + ["fireball_frequency", "burst_temperature"],
        ["dispenser", "fuel_dispenser", 0, 0, 4.8, 120, 20, "4 м", "ai-100", 1],
        *([None] * 8 + [substance, 1] for substance in ("ai-93", "ai-95", "diesel-l")),
        [],
        [
            "tanker",
            "Автоцистерна",
            -110,
            20,
            *[None] * 4,
            "ai-100",
            None,
            60,
            0.8,
            1,
            2.5e-11,
            "100 °C",
        ],
    ],
    "zones": [
        ["id", "polygon", "x", "y"],
        ["A", "-6 -6; 6 -6; 6 -2; -6 -2"],
        ["B", "[[-4, 1], [4, 1], [4, 4], [-4, 4]]"],
        ["C", "-20,0 30; -10 30; -10 36; -20 36"],
        *(["E", None, x, y] for x, y in ((20, 10), (32, 10), (32, 20), (20, 20))),
    ],
    "people": [
        ["id", "days_per_year", "zone", "hours_per_day", "building_risk", "visitor"],
        ["operator", 247, "E", 1, 1.5e-7],
        ["driver", 247, "C", 1],
        ["attendant", 247, "B", 4, 1.2e-7],
        ["visitor", 365, "A", 0.05, 1e-7, "да"],
    ],
}


def with_tables(examples, tmp_path, suffix, tables):
    project = yaml.safe_load((examples / "filling-station.yaml").read_text("utf-8"))
    if suffix == "xlsx":
        write_sheets(tmp_path / "site.xlsx", tables, "ru")
        project |= {key: {"table": "site.xlsx", "sheet": key} for key in tables}
    else:
        for key, rows in tables.items():
            write_sheets(tmp_path / f"{key}.csv", {key: rows}, "ru")
        project |= {key: f"{key}.csv" for key in tables}
    path = tmp_path / "site.yaml"
    path.write_text(yaml.safe_dump(project, sort_keys=False), "utf-8")
    return path


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_records_from_tables(examples, tmp_path, clean, suffix):
    assert risks(with_tables(examples, tmp_path, suffix, TABLES)) == clean


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (["x", 247, "Q", 1], r"people.csv:6: error: .*'Q' is not known"),
        (["driver", 247, "A", 1], r"people.csv:6: error: The id 'driver' is already taken"),
        (["visitor", 100, "A", 1], r"people.csv:6: error: This id is already taken"),
        ([None, 100], r"people.csv:6: error: The row has no id"),
    ],
)
def test_a_bad_row_is_named(cli, examples, tmp_path, row, said):
    tables = {**TABLES, "people": [*TABLES["people"], row]}
    status, _, err = cli("run", with_tables(examples, tmp_path, "csv", tables))
    assert status == 2
    assert re.search(said, err), err


def test_an_export_never_overwrites_an_input(cli, examples, tmp_path):
    project = with_tables(examples, tmp_path, "xlsx", TABLES)
    before = (tmp_path / "site.xlsx").read_bytes()
    assert cli("run", project, "--export", tmp_path / "site.xlsx").status == 2
    assert (tmp_path / "site.xlsx").read_bytes() == before


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_results_export(cli, edited, tmp_path, clean, suffix):
    project, path = (
        edited("filling-station", "name: Оператор", "name: =1+1"),
        tmp_path / f"r.{suffix}",
    )
    assert cli("run", project, "--export", path, "--lang", "en").status == 0
    rows = read_sheet(path, known=["id", "Name", "Individual risk"], sheet="People on the site")
    assert rows[0].items["Name"].text == "=1+1"
    risk = float(rows[0].items["Individual risk"].text.split()[0])
    assert risk == pytest.approx(clean["people"]["operator"]["individual_risk"], rel=1e-12)


def test_the_library(edited, tmp_path):
    def tanker_of(substance, head=""):
        changes = ("substance: ai-100\n", f"substance: {substance}\n", "title:", f"{head}title:")
        steps = metodika.run(edited("filling-station", *changes)).to_json(trace=True)["steps"]
        return next(s["value"] for s in steps if s["id"] == "equipment/tanker/spill/spilled_mass")

    (tmp_path / "own.yaml").write_text(
        "substances:\n  n-hexane: {state: liquid, molar_mass: 86 kg/kmol, liquid_density: 1 t/m3,\n"
        "    fuel: petrol, flash_point: 90 °C, boiling_point: 69 °C}\n",
        "utf-8",
    )
    assert tanker_of("petrol-ai-93-summer") == 48 * 760
    assert tanker_of("Бензин АИ-93 (зимний)") == 48 * 760
    assert tanker_of("{from: petrol-ai-93-summer, liquid_density: 700 kg/m3}") == 48 * 700
    assert tanker_of("n-hexane", "library: own.yaml\n") == 48 * 1000
