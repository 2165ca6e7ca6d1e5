"""Maps and plots. The same inputs give the same bytes, and each fits an A4 text block."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from metodika.base.text import Lang
    from metodika.engine.instance import Instance
    from metodika.site.run import Run


class Picture(NamedTuple):
    png: bytes
    svg: bytes


def risk_map_picture(run: Run, lang: Lang) -> Picture:
    """With no title: a document gives it a caption."""
    from metodika.maps.risk_map import risk_map
    from metodika.render.pictures.canvas import picture
    from metodika.render.pictures.map_figure import draw_map

    field = risk_map(run)
    return picture(lambda: draw_map(field, lang, titled=False))


def fn_picture(run: Run, lang: Lang) -> Picture | None:
    """None if no accident kills even one person."""
    from metodika.maps.fn_curve import LEAST_DEATHS, fn_curve
    from metodika.render.pictures.canvas import picture
    from metodika.render.pictures.risk_figures import draw_fn

    curve = fn_curve(run)
    return picture(lambda: draw_fn(run, curve, lang)) if curve.most_deaths >= LEAST_DEATHS else None


def hazard_picture(hazard: Instance, lang: Lang) -> Picture:
    """Each result of the hazard against distance, with the pack's thresholds."""
    from metodika.render.pictures.canvas import picture
    from metodika.render.pictures.curve_figures import draw_hazards

    return picture(lambda: draw_hazards([hazard], lang))
