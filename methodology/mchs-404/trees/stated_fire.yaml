stated_fire:
  label: {ru: Пожар или взрыв с заданной частотой, en: A fire or explosion of stated frequency}
  ref: '"прил. 2" / "Appendix 2"'
  evidence: secondary
  forks:
    kind:
      pool:
        label: {ru: Пожар пролива, en: Pool fire}
        when: incident.kind == "pool_fire"
        outcome: pool_fire
        effect: incident.pool.in_any_weather
      horizontal:
        label: {ru: Горизонтальный факел, en: Horizontal jet}
        when: incident.kind == "jet_fire"
        p: incident.jet.horizontal_share
        outcome: jet_fire
        effect: incident.jet.horizontal
      vertical:
        label: {ru: Вертикальный факел, en: Vertical jet}
        when: incident.kind == "jet_fire"
        p: 1 - incident.jet.horizontal_share
        outcome: jet_fire
        effect: incident.jet.vertical
      flash:
        label: {ru: Пожар-вспышка, en: Flash fire}
        when: incident.kind == "flash_fire"
        outcome: flash_fire
        effect: incident.cloud_of_gas.flash
      explosion:
        label: {ru: Взрыв облака, en: Cloud explosion}
        when: incident.kind == "cloud_explosion"
        outcome: cloud_explosion
        effect: incident.cloud_of_gas.explosion
      ball:
        label: {ru: Огненный шар, en: Fireball}
        when: not other_fire
        outcome: fireball
        effect: incident.ball
