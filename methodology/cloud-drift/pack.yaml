format: 1
id: cloud-drift
extends: mchs-533
title:
  ru: >-
    Риск с учётом дрейфа облака по розе ветров (Сущев, Ларионов, Александров, «Нефтегазовое дело»,
    2021, № 6) в дополнение к приказу МЧС России № 533
  en: >-
    Risk with the cloud drifting over the wind rose (Sushchev, Larionov, Aleksandrov, Neftegazovoe
    Delo, 2021, No. 6), on top of MChS Order 533
short_title: {ru: "Сущев и др. (2021), рекомендация", en: "Sushchev et al. (2021), a recommendation"}
notice:
  ru: >-
    Учёт дрейфа облака — рекомендация научной статьи, а не приказ. Он заменяет ветвь «облако только
    в штиль»: облако образуется при любой погоде и взрывается в штиль у источника, а при ветре — после
    дрейфа. Позднего пожара пролива на месте этого облака нет, поэтому ничто не учтено дважды.
  en: >-
    Cloud drift is a recommendation from a paper, not an order. It replaces the branch in which a cloud
    forms only in calm: the cloud forms in any weather, and explodes at the source in calm and after
    drifting in wind. No late pool fire stands in for that cloud, so nothing is counted twice.
