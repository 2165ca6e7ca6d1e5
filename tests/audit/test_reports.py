"""The two published reports. What each gets wrong was found by working their figures again."""

import pytest


def audit(cli, project, *options):
    done = cli("audit", project, project.with_suffix(".claims.yaml"), "--json", *options)
    assert done.status == 1, done.err
    return done.json


def printed(document, verdict):
    return [claim["printed"] for claim in document["claims"] if claim["verdict"] == verdict]


def causes(document, text):
    by_number = {claim["number"]: claim["printed"] for claim in document["claims"]}
    claim = next(claim for claim in document["claims"] if claim["printed"] == text)
    assert claim["verdict"] == "follows"
    return [by_number[number] for number in claim["first_causes"]]


@pytest.fixture(scope="module")
def by_the_order(cli, pipeline):
    return audit(cli, pipeline, "--no-overrides")


@pytest.fixture(scope="module")
def as_the_report(cli, pipeline):
    return audit(cli, pipeline)


def test_the_flame_coefficient_is_a_first_cause(by_the_order):
    # Besides: a section computed as 63.52 m, and a normal integral that should be 0.1307.
    wrong = ["63 м", "15", "36,5 м", "0,13024", "109,5 м", "109,5 м"]
    assert printed(by_the_order, "differs") == wrong
    for text in ("24,1 м", "11,4 м", "0,114", "22,73 кВт/м²", "25,14 кВт/м²"):
        assert causes(by_the_order, text) == ["15"]
    assert causes(by_the_order, "6,088") == ["15", "109,5 м"]


def test_with_its_coefficient_the_safe_distances_are_first_causes(as_the_report):
    assert printed(as_the_report, "differs") == ["63 м", "36,5 м", "0,13024", "109,5 м", "109,5 м"]
    capped = ["83,7 м", "21,7 с", "6,088", "0,862526"]
    assert printed(as_the_report, "follows") == ["27,4 м", "10,5 с", "3,877", *capped, *capped]
    assert causes(as_the_report, "3,877") == ["36,5 м"]
    ours = {claim["printed"]: claim["calculated"] for claim in as_the_report["claims"]}
    assert (ours["36,5 м"], ours["109,5 м"]) == pytest.approx((33.3, 102.0), abs=0.06)


def test_the_claimed_values_give_the_reports_risk_either_way(by_the_order, as_the_report):
    def risk(document, which):
        return document[which]["points"]["25-m"]["potential_risk"]

    assert risk(by_the_order, "calculated") < risk(as_the_report, "calculated") / 2
    assert risk(as_the_report, "calculated") < risk(as_the_report, "as_claimed")
    claimed = risk(as_the_report, "as_claimed")
    assert risk(by_the_order, "as_claimed") == pytest.approx(claimed, rel=0.01)


def test_the_station_explodes_the_whole_cloud(cli, station):
    document = audit(cli, station, "--no-overrides")
    wrong = [claim for claim in document["claims"] if claim["verdict"] != "agrees"]
    assert [c["printed"][:3] for c in wrong] == ["110", "271", "107", "329"]
    assert [c["deviation"] for c in wrong] == pytest.approx([9] * 4, abs=0.07)
    assert document["counts"]["agrees"] > 120
    boiling = [w["message"] for w in document["warnings"] if w["code"] == "boiling_liquid"]
    assert len(boiling) == 2
    assert "ai-100" in boiling[0]
    assert "ai-95" in boiling[1]
    mimicked = cli("run", station, "--json").json["neighbours"]["house-1"]["individual_risk"]
    claimed = document["as_claimed"]["neighbours"]["house-1"]["individual_risk"]
    assert claimed == pytest.approx(mimicked, rel=0.01)


def test_with_the_whole_cloud_only_a_cut_off_digit_is_left(cli, station):
    wrong = [claim for claim in audit(cli, station)["claims"] if claim["verdict"] != "agrees"]
    assert [(c["printed"], c["truncated"]) for c in wrong] == [("110×10^8 Дж", True)]
