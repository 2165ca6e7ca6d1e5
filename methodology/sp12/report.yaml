format: 1
title:
  ru: Расчёт категорий наружных установок по пожарной опасности
  en: Fire-hazard categories of outdoor installations

sections:
  object:
    title: {ru: Объект расчёта, en: The object}
    content: [{show: description}]
  inputs:
    title: {ru: Исходные данные, en: Inputs}
    content: [{show: inputs}]
  method:
    title: {ru: Методика, en: The method}
    content:
      - show: documents
      - text:
          ru: >-
            Категории проверяются по порядку от АН к ДН. Условие категорий АН, БН и ВН — пожарный риск
            в 30 м от установки выше 10⁻⁶ в год. Если риск оценить невозможно, по п. 7.3 проверяют, что
            избыточное давление выше 5 кПа или зона НКПР больше 30 м (АН и БН), а тепловое излучение
            выше 4 кВт/м² (ВН).
          en: >-
            The categories are tested in order from AN to DN. The condition of AN, BN and VN is a fire
            risk above 10⁻⁶ a year at 30 m from the installation. Where the risk cannot be estimated,
            clause 7.3 tests for an overpressure above 5 kPa or a flammable zone beyond 30 m (AN and
            BN), and a heat flux above 4 kW/m² (VN).
      - show: formulas
        of: [gas_mass, evaporation, heated_evaporation, flashing, boil_off, gas_zone, vapour_zone,
             cloud_explosion, dust_mass, dust_explosion, pool_fire, fireball, flash_fire, jet_fire]
  working:
    title: {ru: Ход расчёта, en: The working}
    content: [{show: working}]
  results:
    title: {ru: Последствия аварий, en: Effects of the accidents}
    content:
      - text:
          ru: Приведены величины, которые потребовались для определения категории.
          en: These are the figures that the categories needed.
      - {show: results, of: [accidents]}
  conclusion:
    title: {ru: Категории установок, en: The categories}
    content: [{show: results, of: [installations]}, {show: verdict}]
  grounds:
    title: {ru: Допущения и оговорки, en: Assumptions and reservations}
    content: [{show: warnings}, {show: overrides}, {show: readings}, {show: weak_rules}]
