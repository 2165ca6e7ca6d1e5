outside_fire:
  label: {ru: Нагрев сосуда внешним пожаром, en: Heating of a vessel by an outside fire}
  ref: clause 26
  evidence: text
  forks:
    vessel:
      burst:
        label: {ru: Разрыв сосуда, en: The vessel bursts}
        when: not given(water_spray)
        outcome: fireball
        effect: hazard
      cooled:
        label: {ru: Орошение сработало, en: The water spray works}
        when: given(water_spray)
        p: water_spray.reliability
        outcome: no_fire
      not_cooled:
        label: {ru: "Отказ орошения, разрыв сосуда", en: The spray fails and the vessel bursts}
        when: given(water_spray)
        p: 1 - water_spray.reliability
        outcome: fireball
        effect: hazard
