# Some checks of the 2023 Normas Técnicas Complementarias para Diseño por Sismo, known from accounts of them and not
# from their text. Passing them is not compliance with that code.
format: 1
id: ntc-2023-occupancy
title:
  en: Mexico City NTC-Sismo 2023, immediate occupancy (in part)
  es: NTC-Sismo 2023 de la Ciudad de México, ocupación inmediata (en parte)

not_checked:
  - en: Which buildings must meet this level, and at which intensity.
    es: Qué edificios deben cumplir este nivel de desempeño, y con qué intensidad.
  - en: Strength under the design forces, load combinations, irregularity and, unless the building has a plan, accidental torsion.
    es: La resistencia ante las fuerzas de diseño, las combinaciones de carga, la irregularidad y, salvo que el edificio tenga planta, la torsión accidental.
  - en: Yielding of the devices in the modal analysis, which takes them at their initial stiffness.
    es: La fluencia de los disipadores en el análisis modal, que los toma con su rigidez inicial.

inputs:
  - name: ntc23.occupancy.a0
    symbol: a_0
    title:
      en: a0 from SASID, intensity for immediate occupancy
      es: a0 del SASID, intensidad para ocupación inmediata
    from: 0.001
    to: 3

  - name: ntc23.occupancy.c
    symbol: c
    title:
      en: c from SASID, intensity for immediate occupancy
      es: c del SASID, intensidad para ocupación inmediata
    from: 0.001
    to: 5

  - name: ntc23.occupancy.ta
    symbol: T_a
    title:
      en: Ta from SASID, intensity for immediate occupancy
      es: Ta del SASID, intensidad para ocupación inmediata
    unit: s

  - name: ntc23.occupancy.tb
    symbol: T_b
    title:
      en: Tb from SASID, intensity for immediate occupancy
      es: Tb del SASID, intensidad para ocupación inmediata
    unit: s

  - name: ntc23.occupancy.k
    symbol: k
    title:
      en: k from SASID, intensity for immediate occupancy
      es: k del SASID, intensidad para ocupación inmediata

  - name: ntc23.occupancy.limit
    symbol: Δ_o,lim
    title:
      en: 0.0075 for frames, 0.005 for dual systems and 0.003 for tension braces; one account adds 0.002, for flat slabs, and 0.0015
      es: 0.0075 en marcos, 0.005 en sistemas duales y 0.003 con contraventeos en tensión; una fuente agrega 0.002, para losas planas, y 0.0015
    one_of: [0.0015, 0.002, 0.003, 0.005, 0.0075]

values:
  - name: ntc23.occupancy.p
    symbol: p
    title:
      en: Factor of the falling branch
      es: Factor de la rama descendente
    formula: ntc23.occupancy.k + (1 - ntc23.occupancy.k) * (ntc23.occupancy.tb / T)^2

  - name: ntc23.occupancy.a
    symbol: a
    title:
      en: Elastic ordinate, in g
      es: Ordenada elástica, en g
    formula: >-
      if(T < ntc23.occupancy.ta, ntc23.occupancy.a0 + (ntc23.occupancy.c - ntc23.occupancy.a0) * T /
      ntc23.occupancy.ta, if(T < ntc23.occupancy.tb, ntc23.occupancy.c, ntc23.occupancy.c * ntc23.occupancy.p *
      (ntc23.occupancy.tb / T)^2))

  - name: ntc23.occupancy.elastic
    title:
      en: NTC 2023, occupancy
      es: NTC 2023, ocupación
    limit_state: service
    spectrum: ntc23.occupancy.a

ordinates:
  - title: {en: "NTC 2023, spectrum for immediate occupancy", es: "NTC 2023, espectro de ocupación inmediata"}
    sa: ntc23.occupancy.a

rules:
  # The code divides the spectrum by R′ = 0.75·R and multiplies the drift by it again, which gives the elastic drift in the
  # first mode. R is no smaller at shorter periods, so in the higher modes the elastic drift errs on the safe side.
  - id: ntc23-occupancy
    title:
      en: Drift times R′ for immediate occupancy, taken as the elastic drift (NTC 2023)
      es: Distorsión por R′ de ocupación inmediata, tomada como la elástica (NTC 2023)
    source:
      en: NTC-Sismo 2023, clause not confirmed; R′ = 0.75R (3.3 of a draft) divides the spectrum and multiplies the drift, so it cancels
      es: NTC-Sismo 2023, cláusula sin confirmar; R′ = 0.75R (3.3 de un borrador) divide al espectro y multiplica a la distorsión, así que se cancela
    status: secondary
    limit_state: service
    demand: ntc23.occupancy.elastic.drifts
    limit: ntc23.occupancy.limit

  # An elastic analysis would credit a stiff device for any force, however weak it is.
  - id: ntc23-occupancy-yielded-drift
    title:
      en: The same drift, with the devices held to their yield force
      es: La misma distorsión, con los disipadores limitados a su fuerza de fluencia
    source: Disipa
    status: own
    limit_state: service
    demand: >-
      max(ntc23.occupancy.elastic.drifts, (ntc23.occupancy.elastic.drifts * (storey.stiffness +
      storey.device_stiffness) - storey.device_yield_shear / storey.height) / storey.stiffness)
    limit: ntc23.occupancy.limit

  - id: ntc23-occupancy-device-ductility
    title:
      en: Device ductility at the code’s drift
      es: Ductilidad de los disipadores con la distorsión del reglamento
    source: Disipa
    status: own
    limit_state: service
    demand: >-
      (ntc23.occupancy.elastic.drifts * storey.height - device.brace_displacement) / device.yield_displacement
    limit: device.ductility_capacity
