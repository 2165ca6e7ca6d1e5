format: 1
title:
  ru: Расчёт пожарного риска с учётом дрейфа облака
  en: Fire risk assessment with the drift of the cloud

sections:
  inputs:
    sections:
      drift:
        title: {ru: Дрейф облака, en: Drift of the cloud}
        after: climate
        content: [{show: inputs, of: [drift]}]
      people:
        add: [{show: inputs, of: [population]}]
  method:
    sections:
      drift:
        title: {ru: Дрейф облака и ожидаемые потери, en: Drift of the cloud and expected losses}
        content:
          - text:
              ru: >-
                В штиль облако взрывается у источника, а при ветре — после дрейфа, направление которого
                задаёт роза ветров. В этом подразделе формулы имеют номера статьи, а не приказа.
              en: >-
                In calm the cloud explodes at its source. In wind it first drifts, in a direction that
                the wind rose gives. The formulas here have the paper's numbers, not the order's.
          - show: formulas
            of: [drift_law, drift_ring, drift_sector, occupied_area, explosion_deaths, expected_deaths,
                 collective_risk, mean_individual_risk]
  risk:
    sections:
      losses:
        title: {ru: Дрейф облака и ожидаемые потери, en: Drift of the cloud and expected losses}
        after: potential
        content:
          - show: results
            of: [mean_drift, drift_total, population, people_at_risk, explosion_deaths, expected_deaths,
                 mean_individual_risk]
