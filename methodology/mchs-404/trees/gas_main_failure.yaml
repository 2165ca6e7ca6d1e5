gas_main_failure:
  label: {ru: Разгерметизация подземного газопровода, en: Failure of a buried gas main}
  ref: '"прил. 2" / "Appendix 2"'
  evidence: report
  start: ignition
  forks:
    ignition:
      immediate:
        label: {ru: Мгновенное воспламенение, en: Immediate ignition}
        p: p_мгн
        outcome: jet_fire
        effect: jet
      later:
        label: {ru: Нет мгновенного воспламенения, en: No immediate ignition}
        p: 1 - p_мгн
        next: later_ignition
    later_ignition:
      lit:
        label: {ru: Последующее воспламенение, en: Later ignition}
        p: p_посл
        outcome: jet_fire
        effect: jet
      unlit:
        label: {ru: Нет воспламенения, en: No ignition}
        p: 1 - p_посл
        outcome: no_fire
