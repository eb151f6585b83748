# Some checks of the 2023 Normas Técnicas Complementarias para Diseño por Sismo, known from accounts of them and not
# from their text. Passing them is not compliance with that code.
format: 1
id: ntc-2023
title:
  en: Mexico City NTC-Sismo 2023, drifts (in part)
  es: NTC-Sismo 2023 de la Ciudad de México, distorsiones (en parte)

not_checked:
  - en: Strength under the design forces, load combinations, irregularity and, unless the building has a plan, accidental torsion.
    es: La resistencia ante las fuerzas de diseño, las combinaciones de carga, la irregularidad y, salvo que el edificio tenga planta, la torsión accidental.
  - en: Immediate occupancy and the chapter on dampers; see the packs ntc-2023-occupancy and ntc-2023-dampers.
    es: La ocupación inmediata y el capítulo de disipadores; véanse los paquetes ntc-2023-occupancy y ntc-2023-dampers.
  - en: Any least base shear, and soil–structure interaction.
    es: El cortante basal mínimo, si lo hay, y la interacción suelo-estructura.
  - en: Second-order effects at the life-safety drift.
    es: Los efectos de segundo orden con la distorsión de seguridad de vida.
  - en: Which intensity each group of buildings must use for each check.
    es: Qué intensidad corresponde a cada grupo de edificios en cada revisión.
  - en: Yielding of the devices in the modal analysis, which takes them at their initial stiffness.
    es: La fluencia de los disipadores en el análisis modal, que los toma con su rigidez inicial.

notices:
  - when: ntc23.listed_system > 0
    text:
      en: A draft of this code takes R = 1 when any lateral strength comes from a system outside its tables, which may cover dampers. That hardly moves the drifts but raises the forces; set ntc23.listed_system to 0 to apply it.
      es: Un borrador de esta norma toma R = 1 cuando parte de la resistencia lateral proviene de un sistema ajeno a sus tablas, lo que puede abarcar a los disipadores. Eso casi no cambia las distorsiones, pero aumenta las fuerzas; ponga ntc23.listed_system en 0 para aplicarlo.

inputs:
  - name: ntc23.ts
    symbol: T_s
    title:
      en: Ts from SASID
      es: Ts del SASID
    unit: s

  - name: ntc23.base.a0
    symbol: a_0
    title:
      en: a0 from SASID, design-basis intensity
      es: a0 del SASID, intensidad base de diseño
    from: 0.001
    to: 3

  - name: ntc23.base.c
    symbol: c
    title:
      en: c from SASID, design-basis intensity
      es: c del SASID, intensidad base de diseño
    from: 0.001
    to: 5

  - name: ntc23.base.ta
    symbol: T_a
    title:
      en: Ta from SASID, design-basis intensity
      es: Ta del SASID, intensidad base de diseño
    unit: s

  - name: ntc23.base.tb
    symbol: T_b
    title:
      en: Tb from SASID, design-basis intensity
      es: Tb del SASID, intensidad base de diseño
    unit: s

  - name: ntc23.base.k
    symbol: k
    title:
      en: k from SASID, design-basis intensity
      es: k del SASID, intensidad base de diseño

  - name: ntc23.safety.a0
    symbol: a_0
    title:
      en: a0 from SASID, intensity for life safety
      es: a0 del SASID, intensidad para seguridad de vida
    from: 0.001
    to: 3

  - name: ntc23.safety.c
    symbol: c
    title:
      en: c from SASID, intensity for life safety
      es: c del SASID, intensidad para seguridad de vida
    from: 0.001
    to: 5

  - name: ntc23.safety.ta
    symbol: T_a
    title:
      en: Ta from SASID, intensity for life safety
      es: Ta del SASID, intensidad para seguridad de vida
    unit: s

  - name: ntc23.safety.tb
    symbol: T_b
    title:
      en: Tb from SASID, intensity for life safety
      es: Tb del SASID, intensidad para seguridad de vida
    unit: s

  - name: ntc23.safety.k
    symbol: k
    title:
      en: k from SASID, intensity for life safety
      es: k del SASID, intensidad para seguridad de vida

  - name: ntc23.q
    symbol: Q
    title:
      en: Seismic behaviour factor of the retrofitted structure
      es: Factor de comportamiento sísmico de la estructura reforzada
    from: 1
    to: 10

  - name: ntc23.k1
    symbol: k_1
    title:
      en: 0.8 under three bays in either direction; 1 with three or more; 1.25 for a dual system with three or more
      es: 0.8 con menos de tres crujías en cualquiera de las direcciones; 1 con tres o más; 1.25 en sistemas duales con tres o más
    one_of: [0.8, 1, 1.25]

  - name: ntc23.listed_system
    symbol: δ_R
    title:
      en: 1 if the code’s tables cover every system that gives lateral strength; 0 if not, which makes R equal to 1
      es: 1 si las tablas de la norma abarcan todo sistema que aporta resistencia lateral; 0 si no, con lo que R vale 1
    one_of: [0, 1]
    default: 1

  - name: ntc23.service_limit
    symbol: Δ_s,lim
    title:
      en: Frequent drift limit; the higher one only with brittle parts detached
      es: Distorsión límite ante el sismo frecuente; la mayor, solo con los elementos frágiles desligados
    one_of: [0.002, 0.004]

  - name: ntc23.safety_limit
    symbol: Δ_v,lim
    title:
      en: "Life-safety drift limit: for Q = 4, 3, 2, frames have 0.030, 0.020, 0.015 and concrete dual systems 0.020, 0.015, 0.010"
      es: "Distorsión límite de seguridad de vida: con Q = 4, 3, 2, los marcos tienen 0.030, 0.020, 0.015 y los sistemas duales de concreto 0.020, 0.015, 0.010"
    from: 0.001
    to: 0.03

values:
  - name: ntc23.base.p
    symbol: p
    title:
      en: Factor of the falling branch
      es: Factor de la rama descendente
    formula: ntc23.base.k + (1 - ntc23.base.k) * (ntc23.base.tb / T)^2

  - name: ntc23.base.a
    symbol: a
    title:
      en: Elastic ordinate, in g
      es: Ordenada elástica, en g
    formula: >-
      if(T < ntc23.base.ta, ntc23.base.a0 + (ntc23.base.c - ntc23.base.a0) * T / ntc23.base.ta, if(T <
      ntc23.base.tb, ntc23.base.c, ntc23.base.c * ntc23.base.p * (ntc23.base.tb / T)^2))

  - name: ntc23.ks
    symbol: K_s
    title:
      en: Frequent spectrum over the design-basis one
      es: Cociente del espectro frecuente entre el espectro base de diseño
    formula: if(ntc23.ts < 0.5 [s], 1 / 6, if(ntc23.ts <= 1 [s], 1 / (6 - 4 * (ntc23.ts / 1 [s] - 0.5)), 1 / 4))

  - name: ntc23.frequent
    title:
      en: NTC 2023, frequent
      es: NTC 2023, frecuente
    limit_state: service
    spectrum: ntc23.ks * ntc23.base.a

  - name: ntc23.safety.p
    symbol: p
    title:
      en: Factor of the falling branch
      es: Factor de la rama descendente
    formula: ntc23.safety.k + (1 - ntc23.safety.k) * (ntc23.safety.tb / T)^2

  - name: ntc23.safety.a
    symbol: a
    title:
      en: Elastic ordinate, in g
      es: Ordenada elástica, en g
    formula: >-
      if(T < ntc23.safety.ta, ntc23.safety.a0 + (ntc23.safety.c - ntc23.safety.a0) * T / ntc23.safety.ta, if(T <
      ntc23.safety.tb, ntc23.safety.c, ntc23.safety.c * ntc23.safety.p * (ntc23.safety.tb / T)^2))

  # The branch below Ta is assumed to be that of 2004.
  - name: ntc23.safety.q_prime
    symbol: Q′
    title:
      en: Reduction for ductility
      es: Factor de reducción por ductilidad
    formula: >-
      1 + (ntc23.q - 1) * if(T <= ntc23.safety.ta, sqrt(1 / ntc23.safety.k) * T / ntc23.safety.ta, if(T <=
      ntc23.safety.tb, sqrt(1 / ntc23.safety.k), sqrt(ntc23.safety.p / ntc23.safety.k)))

  - name: ntc23.r
    symbol: R′
    title:
      en: Reduction for overstrength; R′ is R itself for life safety
      es: Factor de reducción por sobrerresistencia; en seguridad de vida R′ es igual a R
    formula: >-
      if(ntc23.listed_system > 0, ntc23.k1 * if(ntc23.q >= 3, 2, 1.75) + max(0, 0.5 * (1 - sqrt(T / ntc23.safety.ta))),
      1)

  - name: ntc23.design
    title:
      en: NTC 2023, reduced
      es: NTC 2023, reducido
    limit_state: ultimate
    spectrum: ntc23.safety.a / (ntc23.safety.q_prime * ntc23.r)

ordinates:
  - title: {en: "NTC 2023, design-basis spectrum", es: "NTC 2023, espectro base de diseño"}
    sa: ntc23.base.a
  - title: {en: "NTC 2023, spectrum for life safety", es: "NTC 2023, espectro de seguridad de vida"}
    sa: ntc23.safety.a

rules:
  - id: ntc23-frequent-drift
    title:
      en: Drift in the frequent earthquake (NTC 2023)
      es: Distorsión ante el sismo frecuente (NTC 2023)
    source:
      en: NTC-Sismo 2023, clause not confirmed
      es: NTC-Sismo 2023, cláusula sin confirmar
    status: secondary
    limit_state: service
    demand: ntc23.frequent.drifts
    limit: ntc23.service_limit

  - id: ntc23-life-safety
    title:
      en: Life-safety drift (NTC 2023)
      es: Distorsión de seguridad de vida (NTC 2023)
    source:
      en: NTC-Sismo 2023, clause not confirmed; Q′ below Ta is assumed from 2004
      es: NTC-Sismo 2023, cláusula sin confirmar; Q′ antes de Ta se supone igual al de 2004
    status: secondary
    limit_state: ultimate
    demand: ntc23.design.drifts * ntc23.q * ntc23.r
    # No system has a limit above that of frames with its Q.
    limit: min(ntc23.safety_limit, if(ntc23.q >= 4, 0.03, if(ntc23.q >= 3, 0.02, 0.015)))

  # An elastic analysis would credit a stiff device for any force, however weak it is.
  - id: ntc23-yielded-drift
    title:
      en: The same service drift, with the devices held to their yield force
      es: La misma distorsión de servicio, con los disipadores limitados a su fuerza de fluencia
    source: Disipa
    status: own
    limit_state: service
    demand: >-
      max(ntc23.frequent.drifts, (ntc23.frequent.drifts * (storey.stiffness + storey.device_stiffness) -
      storey.device_yield_shear / storey.height) / storey.stiffness)
    limit: ntc23.service_limit

  - id: ntc23-device-ductility
    title:
      en: Device ductility at the code’s drift
      es: Ductilidad de los disipadores con la distorsión del reglamento
    source: Disipa
    status: own
    limit_state: ultimate
    demand: >-
      (ntc23.design.drifts * ntc23.q * ntc23.r * storey.height - device.brace_displacement) /
      device.yield_displacement
    limit: device.ductility_capacity
