format: 1
id: transport
extends: mchs-533
title:
  ru: >-
    Пожарный риск при перевозке автомобильным и железнодорожным транспортом (Леончук, Простов, Фомин,
    Простов, 2025, DOI 10.61260/2218-13X-2025-4-1-13) в дополнение к приказу МЧС России № 533
  en: >-
    Fire risk of transport by road and rail (Leonchuk, Prostov, Fomin, Prostov, 2025,
    DOI 10.61260/2218-13X-2025-4-1-13), on top of MChS Order 533
short_title: {ru: "Леончук и др. (2025), рекомендация", en: "Leonchuk et al. (2025), a recommendation"}
notice:
  ru: >-
    Расчёт риска перевозок — рекомендация научной статьи, а не приказ. Приказ № 533 на перевозки не
    распространяется, и сравнение с его нормативами здесь справочное; риск для пассажиров и других
    людей на путях сообщения в это сравнение не входит.
  en: >-
    The risk of transport follows a recommendation from a paper, not an order. Order 533 does not cover
    transport, so its limits are only a guide here; the risk to passengers and others who travel the
    route is not held against them.
