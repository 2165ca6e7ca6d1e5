from __future__ import annotations


def hazards(report):
    return iter(())


risk_map = fn_curve = hazards
