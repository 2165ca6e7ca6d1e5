format: 1
id: mchs-404
title:
  ru: >-
    Методика определения расчётных величин пожарного риска на производственных объектах
    (приказ МЧС России от 10.07.2009 № 404 в редакции приказа от 14.12.2010 № 649)
  en: >-
    Method for calculating fire risk at industrial sites
    (MChS Order 404 of 10 July 2009, as amended by Order 649 of 14 December 2010)
short_title: {ru: Приказ МЧС России № 404, en: MChS Order 404}
repealed: 2025-01-01
