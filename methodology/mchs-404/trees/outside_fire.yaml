outside_fire:
  label: {ru: Нагрев сосуда внешним пожаром, en: Heating of a vessel by an outside fire}
  ref: clause 26
  evidence: text
  forks:
    vessel:
      burst:
        label: {ru: Разрыв сосуда, en: The vessel bursts}
        outcome: fireball
        effect: hazard
