liquid_release:
  label: {ru: Пролив жидкости, en: Release of liquid}
  ref: '"прил. 2" / "Appendix 2"'
  evidence: report
  start: ignition
  forks:
    ignition:
      immediate:
        label: {ru: Мгновенное воспламенение, en: Immediate ignition}
        p: p_мгн
        outcome: pool_fire
        effect: spill.pool.in_any_weather
      later:
        label: {ru: Нет мгновенного воспламенения, en: No immediate ignition}
        p: 1 - p_мгн
        next: vapour
    vapour:
      cloud:
        label: {ru: Пары горючи, en: The vapour is flammable}
        when: spill.forms_cloud and cloud == "calm_only"
        next: weather
      cloud_always:
        label: {ru: Облако при любой погоде, en: A cloud in any weather}
        when: spill.forms_cloud and cloud == "always"
        next: cloud_ignition
      no_cloud:
        label: {ru: Облако не образуется, en: No cloud forms}
        when: not spill.forms_cloud
        next: pool_ignition
    weather:
      calm:
        label: {ru: Штиль, en: Calm}
        p: climate.calm
        next: cloud_ignition
      wind:
        label: {ru: Ветер, en: Wind}
        p: 1 - climate.calm
        next: wind_ignition
    cloud_ignition:
      lit:
        label: &lit {ru: Последующее воспламенение, en: Later ignition}
        p: p_посл
        next: burning
      unlit: &unlit
        label: {ru: Нет воспламенения, en: No ignition}
        p: 1 - p_посл
        outcome: no_fire
    burning:
      flash:
        label: {ru: Без избыточного давления, en: No overpressure}
        p: 1 - p_взр
        outcome: flash_fire
        effect: spill.flash
      explosion:
        label: {ru: С избыточным давлением, en: With overpressure}
        p: p_взр
        outcome: cloud_explosion
        effect: spill.explosion
    wind_ignition:
      lit: {label: *lit, p: p_посл, outcome: pool_fire, effect: spill.pool.in_wind}
      unlit: *unlit
    pool_ignition:
      lit: {label: *lit, p: p_посл, outcome: pool_fire, effect: spill.pool.in_any_weather}
      unlit: *unlit
