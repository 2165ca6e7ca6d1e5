# The outline of a fire-risk report. Packs that extend this one inherit it.
format: 1
title: {ru: Расчёт пожарного риска, en: Fire risk assessment}

sections:
  object:
    title: {ru: Объект защиты и цель расчёта, en: The site and the purpose of the assessment}
    content:
      - show: description
      - text:
          ru: >-
            Цель расчёта — определить величины индивидуального и социального пожарного риска и
            сравнить их с нормативными значениями, которые установлены статьёй 93 Федерального
            закона от 22.07.2008 № 123-ФЗ «Технический регламент о требованиях пожарной
            безопасности». Результаты действительны только при исходных данных, приведённых в отчёте.
          en: >-
            The purpose is to find the individual and the social fire risk, and to compare them with
            the limits in article 93 of Federal Law 123-FZ of 22 July 2008, the Technical Regulation
            on Fire Safety Requirements. The results hold only for the inputs that this report lists.
      - show: summary

  inputs:
    title: {ru: Исходные данные, en: Inputs}
    content:
      - text:
          ru: >-
            Для каждой величины указан источник: файл и номер строки, библиотека справочных данных
            или значение по умолчанию. Координаты даны в метрах; ось x направлена на восток, ось y —
            на север.
          en: >-
            Each value has its origin: a file and a line, the library of reference data, or a
            default. Coordinates are in metres, with x to the east and y to the north.
    sections:
      climate:
        title: {ru: Природно-климатические условия и территория, en: Climate and ground}
        content: [{show: inputs, of: [climate, site]}]
      substances:
        title: {ru: Горючие вещества, en: Flammable substances}
        content: [{show: inputs, of: [substances]}]
      equipment:
        title: {ru: Технологическое оборудование, en: Equipment}
        content: [{show: inputs, of: [equipment]}]
      buildings:
        title: {ru: Здания, en: Buildings}
        content: [{show: inputs, of: [buildings, fire_loads]}]
      people:
        title: {ru: Пребывание людей на объекте и вблизи него, en: People on the site and near it}
        content: [{show: inputs, of: [points, zones, people, neighbours]}]
      other:
        title: {ru: Прочие исходные данные, en: Other inputs}
        content: [{show: inputs}]

  method:
    title: {ru: Методика расчёта, en: The method}
    content:
      - text: {ru: "Расчёт выполнен по следующим документам:", en: "The calculation follows:"}
      - show: documents
      - text: {ru: "Порядок расчёта:", en: "Its stages are:"}
      - list:
          - ru: для каждой единицы оборудования определяются инициирующие события и их частоты;
            en: the initiating events of each item of equipment, with their frequencies;
          - ru: по деревьям событий строятся сценарии пожаров и взрывов;
            en: the scenarios of fire and explosion, from event trees;
          - ru: для каждого сценария рассчитываются поля опасных факторов и вероятность гибели человека;
            en: the hazards of each scenario, and the probability that they kill a person;
          - ru: суммированием по сценариям находятся потенциальный, индивидуальный и социальный риск.
            en: the potential, individual and social risk, as sums over the scenarios.
      - text:
          ru: >-
            Ниже приведены основные формулы, применённые в этом расчёте. Номера в скобках — номера
            формул в методике; знак «?» означает, что номер не сверен с её текстом.
          en: >-
            The main formulas that this calculation uses follow. A number in brackets is the
            formula's number in the method; a '?' means that it has not been checked against the text.
    sections:
      risk:
        title: {ru: Расчётные величины пожарного риска, en: Measures of fire risk}
        content:
          - show: formulas
            of:
              - point_source.risk
              - line_source.risk
              - receptor.potential_risk
              - person
              - person.individual_risk
              - neighbour.individual_risk
              - toll.deaths
              - site_social_risk
              - section.social_risk
      hazards:
        title: {ru: Опасные факторы пожара, en: Hazards}
        content:
          - show: formulas
            of: [gas_outflow, evaporation, lfl_zone, pool_fire, jet_fire, fireball, cloud_explosion, vessel_burst]
      harm:
        title: {ru: Вероятность поражения человека, en: Probability of harm}
        content:
          - show: formulas
            of: [radiation.probit, flame.exposure_time, blast.probit, fireball_with_burst.harm]
      buildings:
        title: {ru: Пожары в зданиях, en: Fires in buildings}
        content:
          - show: formulas
            of: [room, fire_in_room, room_protection, evacuation, critical_duration.duration]

  scenarios:
    title: {ru: Пожароопасные ситуации и сценарии их развития, en: Initiating events and scenarios}
    sections:
      events:
        title: {ru: Инициирующие события, en: Initiating events}
        content: [{show: events}]
      trees:
        title: {ru: Деревья событий, en: Event trees}
        content:
          - text:
              ru: >-
                Под каждой ветвью указана её условная вероятность, в конце ветви — исход и его
                частота. Невозможные для данного события ветви не показаны.
              en: >-
                A branch has its conditional probability under it, and ends in an outcome with its
                frequency. Branches that cannot happen for the event are not drawn.
          - show: trees
      scenarios:
        title: {ru: Перечень сценариев, en: Scenarios}
        content: [{show: scenarios}]

  working:
    title: {ru: Ход расчёта, en: The working}
    content: [{show: working}]

  hazards:
    title: {ru: Поля опасных факторов пожара, en: Hazard fields}
    content:
      - text:
          ru: Если не указано иное, вероятность поражения дана для человека вне здания.
          en: The probability of harm is for a person outdoors unless it says otherwise.
      - show: hazards

  risk:
    title: {ru: Расчётные величины пожарного риска, en: The fire risk}
    sections:
      potential:
        title: {ru: Потенциальный риск, en: Potential risk}
        content:
          - text:
              ru: >-
                Потенциальный риск — частота гибели человека, который постоянно находится в данной
                точке. Если не указано иное, карта построена для человека вне здания.
              en: >-
                The potential risk is the frequency of death of a person who never leaves the point.
                A map is for a person outdoors unless its caption says otherwise.
          - show: risk_map
          - {show: results, of: [points, zones]}
          - show: contributions
      buildings:
        title: {ru: Риск в зданиях, en: Risk in buildings}
        content: [{show: results, of: [route, fires, rooms]}]
      other:
        title: {ru: Прочие результаты, en: Other results}
        content: [{show: results}]
      individual:
        title: {ru: Индивидуальный риск, en: Individual risk}
        content:
          - text:
              ru: Индивидуальный риск учитывает долю времени, которую человек проводит в каждом месте.
              en: The individual risk allows for the share of the time that a person spends in each place.
          - {show: results, of: [people], with: [territory_risk, room_risk, building_risk]}
          - {show: results, of: [neighbours], with: [people, share]}
      social:
        title: {ru: Социальный риск, en: Social risk}
        content:
          - text:
              ru: >-
                Социальный риск — частота аварий, при которых в селитебной зоне гибнет не менее
                десяти человек.
              en: The social risk is the frequency of accidents that kill ten or more of the neighbours.
          - {show: results, of: [social_risk, collective_risk]}
          - show: accidents
          - show: fn_curve

  conclusion:
    title: {ru: Вывод, en: Conclusion}
    content: [{show: verdict}]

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
        title: {ru: Толкования методики, en: Readings of the method}
        content: [{show: readings}]
      weak_rules:
        title: {ru: Слабо подтверждённые правила, en: Weakly evidenced rules}
        content: [{show: weak_rules}]

words:
  object: {ru: "Объект защиты: «{object}».", en: "The site is {object}."}
  check_met:
    ru: "{name} составляет {value}, что не превышает нормативного значения {limit}{source}."
    en: "{name} is {value}, which does not exceed the limit of {limit}{source}."
  check_not_met:
    ru: "{name} составляет {value}, что превышает нормативное значение {limit}{source}."
    en: "{name} is {value}, which exceeds the limit of {limit}{source}."
  acceptable:
    ru: Пожарный риск на объекте защиты «{object}» не превышает нормативных значений.
    en: The fire risk of {object} is within the limits.
  not_acceptable:
    ru: >-
      Пожарный риск на объекте защиты «{object}» превышает нормативные значения. Требуются
      дополнительные меры по его снижению.
    en: The fire risk of {object} exceeds a limit. Further measures are needed to reduce it.
