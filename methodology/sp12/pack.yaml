format: 1
id: sp12
title:
  ru: >-
    СП 12.13130.2009 с изменением № 1. Категории наружных установок по пожарной опасности
    (разделы 7 и 8, приложения В и Г)
  en: >-
    SP 12.13130.2009 with Amendment 1. Fire-hazard categories of outdoor installations
    (sections 7 and 8, Appendices В and Г)
short_title: {ru: СП 12.13130.2009, en: SP 12.13130.2009}
in_force_from: 2011-02-01
