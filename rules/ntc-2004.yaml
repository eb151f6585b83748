# Some checks of the Normas Técnicas Complementarias para Diseño por Sismo (Gaceta Oficial, 6 October 2004).
# Passing them is not compliance with that code.
format: 1
id: ntc-2004
title:
  en: Mexico City NTC-Sismo 2004, Appendix A (in part)
  es: NTC-Sismo 2004 de la Ciudad de México, Apéndice A (en parte)

not_checked:
  - en: Strength under the design forces, load combinations, irregularity and, unless the building has a plan, accidental torsion.
    es: La resistencia ante las fuerzas de diseño, las combinaciones de carga, la irregularidad y, salvo que el edificio tenga planta, la torsión accidental.
  - en: Which row of Table A.1 describes the structure, and whether it meets the conditions for its Q.
    es: Qué renglón de la tabla A.1 describe a la estructura, y si esta cumple los requisitos de su Q.
  - en: Sites with a period under 0.5 s, and soil–structure interaction (β is 1).
    es: Los sitios con periodo menor que 0.5 s y la interacción suelo-estructura (β vale 1).
  - en: The evidence on the dampers that section 1.12 asks the authority to accept.
    es: Las pruebas sobre los disipadores que, según la sección 1.12, debe aceptar la autoridad.
  - en: Yielding of the devices in the modal analysis, which takes them at their initial stiffness.
    es: La fluencia de los disipadores en el análisis modal, que los toma con su rigidez inicial.

notices:
  - text:
      en: The editions of 2017 and 2023 replaced this one. Confirm with the authority that the 2004 edition applies to this building.
      es: Las ediciones de 2017 y 2023 sustituyeron a esta. Confirme con la autoridad que la edición de 2004 es aplicable a este edificio.

inputs:
  - name: ntc04.ts
    symbol: T_s
    title:
      en: Dominant period of the site
      es: Periodo dominante del sitio
    unit: s
    from: 0.5
    to: 10

  - name: ntc04.q
    symbol: Q
    title:
      en: Seismic behaviour factor of the retrofitted structure, at most 4
      es: Factor de comportamiento sísmico de la estructura reforzada, de 4 como máximo
    from: 1
    at_most: 4
    because:
      en: the code has no Q over 4
      es: el reglamento no tiene ningún Q mayor que 4

  - name: ntc04.importance
    symbol: I
    title:
      en: 1.5 for group A, otherwise 1
      es: 1.5 para el grupo A; si no, 1
    one_of: [1, 1.5]

  - name: ntc04.service_limit
    symbol: Δ_s,lim
    title:
      en: Service drift limit; the higher one only with brittle parts detached
      es: Distorsión límite de servicio; la mayor, solo con los elementos frágiles desligados
    one_of: [0.002, 0.004]

  - name: ntc04.collapse_limit
    symbol: Δ_c,lim
    title:
      en: Drift limit of Table A.1, which has no row for dampers
      es: Distorsión límite de la tabla A.1, que no tiene renglón para disipadores
    from: 0.0015
    to: 0.03
    at_most: if(ntc04.q >= 3, 0.03, 0.02)
    because:
      en: in Table A.1 a limit of 0.030 goes with a Q of 3 or 4 only, and the next is 0.020
      es: en la tabla A.1 el límite de 0.030 solo corresponde a un Q de 3 o 4, y el siguiente es 0.020

values:
  - name: ntc04.a0
    symbol: a_0
    title:
      en: Ground acceleration, in g
      es: Aceleración del terreno, en g
    formula: if(ntc04.ts <= 1.5 [s], 0.1 + 0.15 * (ntc04.ts / 1 [s] - 0.5), 0.25)

  - name: ntc04.c
    symbol: c
    title:
      en: Ordinate of the plateau, in g
      es: Ordenada de la meseta, en g
    formula: >-
      if(ntc04.ts <= 1.5 [s], 0.28 + 0.92 * (ntc04.ts / 1 [s] - 0.5), if(ntc04.ts <= 2.5 [s], 1.2, if(ntc04.ts <=
      3.5 [s], 1.2 - 0.5 * (ntc04.ts / 1 [s] - 2.5), 0.7)))

  - name: ntc04.ta
    symbol: T_a
    title:
      en: Start of the plateau
      es: Inicio de la meseta
    formula: >-
      if(ntc04.ts <= 2.5 [s], 0.2 [s] + 0.65 * (ntc04.ts - 0.5 [s]), if(ntc04.ts <= 3.25 [s], 1.5 [s], if(ntc04.ts
      <= 3.9 [s], 4.75 [s] - ntc04.ts, 0.85 [s])))

  - name: ntc04.tb
    symbol: T_b
    title:
      en: End of the plateau
      es: Fin de la meseta
    formula: if(ntc04.ts <= 1.125 [s], 1.35 [s], if(ntc04.ts <= 3.5 [s], 1.2 * ntc04.ts, 4.2 [s]))

  - name: ntc04.k
    symbol: k
    title:
      en: Parameter of the falling branch
      es: Parámetro de la rama descendente
    formula: if(ntc04.ts <= 1.65 [s], 2 - ntc04.ts / 1 [s], 0.35)

  - name: ntc04.p
    symbol: p
    title:
      en: Factor of the falling branch
      es: Factor de la rama descendente
    formula: ntc04.k + (1 - ntc04.k) * (ntc04.tb / T)^2

  - name: ntc04.a
    symbol: a
    title:
      en: Elastic ordinate, in g
      es: Ordenada elástica, en g
    formula: >-
      if(T < ntc04.ta, ntc04.a0 + (ntc04.c - ntc04.a0) * T / ntc04.ta, if(T < ntc04.tb, ntc04.c, ntc04.c * ntc04.p
      * (ntc04.tb / T)^2))

  - name: ntc04.q_prime
    symbol: Q′
    title:
      en: Reduction for ductility
      es: Factor de reducción por ductilidad
    formula: >-
      1 + (ntc04.q - 1) * if(T <= ntc04.ta, sqrt(1 / ntc04.k) * T / ntc04.ta, if(T <= ntc04.tb, sqrt(1 / ntc04.k),
      sqrt(ntc04.p / ntc04.k)))

  - name: ntc04.r
    symbol: R
    title:
      en: Reduction for overstrength
      es: Factor de reducción por sobrerresistencia
    formula: if(T <= ntc04.ta, 10 / (4 + sqrt(T / ntc04.ta)), 2)

  - name: ntc04.design
    title:
      en: NTC 2004, reduced
      es: NTC 2004, reducido
    limit_state: ultimate
    spectrum: ntc04.importance * ntc04.a / (ntc04.q_prime * ntc04.r)

  # For the chart alone: what the service rule amounts to in the first mode.
  - name: ntc04.frequent
    title:
      en: NTC 2004, elastic over 7
      es: NTC 2004, elástico entre 7
    limit_state: service
    spectrum: ntc04.importance * ntc04.a / 7

  # Section A.3 raises the forces to the least base shear, and not the drifts.
  - name: ntc04.scale
    symbol: f_V
    title:
      en: Factor that raises the forces to the least base shear
      es: Factor que lleva las fuerzas al cortante basal mínimo
    formula: max(1, if(ntc04.ts < 1 [s], 0.03, 0.05) * building.weight / ntc04.design.base_shear)

  - name: ntc04.service_drift
    symbol: Δ_s,i
    title:
      en: Service drift
      es: Distorsión de servicio
    formula: ntc04.design.drifts * ntc04.q_prime * ntc04.r / 7

  - name: ntc04.first_order_drift
    symbol: Δ_1,i
    title:
      en: Drift against collapse, before the second-order effects of that drift
      es: Distorsión de colapso, antes de los efectos de segundo orden que ella produce
    formula: ntc04.design.drifts * ntc04.q * ntc04.r

  # The load factor would raise the shear, so leaving it out errs on the safe side.
  - name: ntc04.theta
    symbol: θ_i
    title:
      en: Stability coefficient at that drift, with no load factor
      es: Coeficiente de estabilidad con esa distorsión, sin factor de carga
    formula: ntc04.first_order_drift * storey.load / (ntc04.scale * ntc04.design.shears)

  # P-Δ in the modal analysis acts at the reduced drift, which is Q·R times smaller, so it cannot stand in for this.
  # From θ = 1 up the storey is unstable, and the division by zero fails the rule.
  - name: ntc04.collapse_drift
    symbol: Δ_c,i
    title:
      en: Drift for safety against collapse
      es: Distorsión para seguridad contra colapso
    formula: ntc04.first_order_drift / if(ntc04.theta <= 0.08, 1, max(0, 1 - ntc04.theta))

ordinates:
  - title: {en: "NTC 2004, elastic spectrum", es: "NTC 2004, espectro elástico"}
    sa: ntc04.importance * ntc04.a

rules:
  - id: ntc04-service-drift
    title:
      en: Service drift (NTC 2004)
      es: Distorsión de servicio (NTC 2004)
    source: NTC-Sismo 2004, A.4
    status: text
    limit_state: service
    demand: ntc04.service_drift
    limit: ntc04.service_limit

  - id: ntc04-collapse-drift
    title:
      en: Drift against collapse (NTC 2004)
      es: Distorsión para seguridad contra colapso (NTC 2004)
    source:
      en: NTC-Sismo 2004, A.4, Table A.1 and 8.6; dividing by 1 − θ is Disipa’s way to take the second-order effects
      es: NTC-Sismo 2004, A.4, tabla A.1 y 8.6; dividir entre 1 − θ es la forma en que Disipa toma los efectos de segundo orden
    status: text
    limit_state: ultimate
    demand: ntc04.collapse_drift
    limit: ntc04.collapse_limit

  - id: ntc04-second-order
    title:
      en: Second-order effects may be left out (NTC 2004)
      es: Pueden despreciarse los efectos de segundo orden (NTC 2004)
    source:
      en: NTC-Sismo 2004, 8.6 with A.4; the load factor is left out
      es: NTC-Sismo 2004, 8.6 con A.4; se omite el factor de carga
    status: text
    limit_state: ultimate
    when: building.p_delta < 1
    demand: ntc04.first_order_drift
    limit: 0.08 * ntc04.scale * ntc04.design.shears / storey.load

  - id: ntc04-motions
    title:
      en: At least four motions (NTC 2004)
      es: No menos de cuatro movimientos (NTC 2004)
    source: NTC-Sismo 2004, 9.2
    status: text
    limit_state: ultimate
    when: site.motions > 0
    demand: 4
    limit: site.motions

  # An elastic analysis would credit a stiff device for any force, however weak it is.
  - id: ntc04-yielded-drift
    title:
      en: The same service drift, with the devices held to their yield force
      es: La misma distorsión de servicio, con los disipadores limitados a su fuerza de fluencia
    source: Disipa
    status: own
    limit_state: service
    demand: >-
      max(ntc04.service_drift, (ntc04.service_drift * (storey.stiffness + storey.device_stiffness) -
      storey.device_yield_shear / storey.height) / storey.stiffness)
    limit: ntc04.service_limit

  - id: ntc04-device-ductility
    title:
      en: Device ductility at the code’s drift
      es: Ductilidad de los disipadores con la distorsión del reglamento
    source: Disipa
    status: own
    limit_state: ultimate
    demand: (ntc04.collapse_drift * storey.height - device.brace_displacement) / device.yield_displacement
    limit: device.ductility_capacity
