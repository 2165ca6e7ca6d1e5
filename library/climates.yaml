# Design climates. `air_temperature` is the highest of the region. A wind is named by where it blows
# from, and its share is of the time that is not calm.

moscow:
  name: {ru: Москва, en: Moscow}
  synonyms: [г. Москва, Moskva]
  source:
    ru: Опубликованный расчёт пожарного риска АЗС № 125, таблица 2.
    en: A published fire-risk report for filling station no. 125, table 2.
  evidence: report
  air_temperature: 37 °C
  calm: 12 %
  wind:
    N: {share: 17 %, speed: 3.8 m/s}
    NE: {share: 10 %, speed: 2.9 m/s}
    E: {share: 10 %, speed: 3.0 m/s}
    SE: {share: 8 %, speed: 3.4 m/s}
    S: {share: 6 %, speed: 3.4 m/s}
    SW: {share: 11 %, speed: 3.3 m/s}
    W: {share: 16 %, speed: 3.4 m/s}
    NW: {share: 22 %, speed: 3.9 m/s}

surgut:
  name: {ru: Сургут, en: Surgut}
  synonyms: [г. Сургут]
  source:
    ru: >-
      Опубликованный расчёт пожарного риска магистрального газопровода, раздел 2.2, со ссылкой на
      СНиП 2.01.01-82.
    en: A published fire-risk report for a gas main, section 2.2, which cites SNiP 2.01.01-82.
  evidence: report
  air_temperature: 34 °C
  calm: 10 %
  wind:
    N: {share: 22 %, speed: 4.5 m/s}
    NE: {share: 13 %, speed: 3.9 m/s}
    E: {share: 15 %, speed: 4.2 m/s}
    SE: {share: 8 %, speed: 3.5 m/s}
    S: {share: 7 %, speed: 3.6 m/s}
    SW: {share: 10 %, speed: 3.8 m/s}
    W: {share: 13 %, speed: 4.2 m/s}
    NW: {share: 12 %, speed: 4.5 m/s}
