# The outline of a report on the categories of outdoor installations.
format: 1
title:
  ru: Определение категорий наружных установок по пожарной опасности
  en: Fire-hazard categories of outdoor installations

sections:
  object:
    title: {ru: Объект и цель расчёта, en: The site and the purpose of the calculation}
    content:
      - show: description
      - text:
          ru: >-
            Цель расчёта — определить категорию каждой наружной установки по пожарной опасности.
            Результаты действительны только при исходных данных, приведённых в отчёте.
          en: >-
            The purpose is to find the fire-hazard category of each outdoor installation. The results
            hold only for the inputs that this report lists.

  inputs:
    title: {ru: Исходные данные, en: Inputs}
    content:
      - text:
          ru: >-
            Для каждой величины указан источник: файл и номер строки, библиотека справочных данных
            или значение по умолчанию.
          en: >-
            Each value has its origin: a file and a line, the library of reference data, or a default.
    sections:
      climate:
        title: {ru: Климатические условия, en: Climate}
        content: [{show: inputs, of: [climate]}]
      substances:
        title: {ru: Горючие вещества и материалы, en: Flammable substances and materials}
        content: [{show: inputs, of: [substances]}]
      installations:
        title: {ru: Наружные установки и варианты аварий, en: Installations and their accidents}
        content: [{show: inputs, of: [installations]}]
      other:
        title: {ru: Прочие исходные данные, en: Other inputs}
        content: [{show: inputs}]

  method:
    title: {ru: Методика расчёта, en: The method}
    content:
      - text: {ru: "Расчёт выполнен по следующим документам:", en: "The calculation follows:"}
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
    title: {ru: Результаты по вариантам аварий, en: Results for each accident}
    content:
      - text:
          ru: Приведены величины, которые потребовались для определения категории.
          en: These are the figures that the categories needed.
      - show: results

  conclusion:
    title: {ru: Вывод, en: Conclusion}
    content:
      - {show: results, of: [installation_count, installations]}
      - show: verdict

  grounds:
    title: {ru: Допущения и оговорки, en: Assumptions and reservations}
    sections:
      warnings:
        title: {ru: Предупреждения, en: Warnings}
        content: [{show: warnings}]
      overrides:
        title: {ru: Замены расчётных величин, en: Overrides}
        content: [{show: overrides}]
      readings:
        title: {ru: Толкования свода правил, en: Readings of the code of practice}
        content: [{show: readings}]
      weak_rules:
        title: {ru: Слабо подтверждённые правила, en: Weakly evidenced rules}
        content: [{show: weak_rules}]
