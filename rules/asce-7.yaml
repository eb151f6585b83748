# The targets behind ASCE 7-16, known from accounts of it and not from its text, held against Disipa's own analyses.
# Passing them is not compliance with that standard.
format: 1
id: asce-7
title:
  en: ASCE 7-16 targets (in part)
  es: Objetivos de ASCE 7-16 (en parte)

not_checked:
  - en: The standard’s own procedures, spectra, selection of records and provisions for damping systems.
    es: Los procedimientos, los espectros, la selección de registros y las disposiciones sobre sistemas de amortiguamiento de la norma.
  - en: Any dispersion of the collapse capacity beyond that of the motions. Collapse is taken as a drift that the engineer states, or the overrun of a stated capacity.
    es: La dispersión de la capacidad ante colapso, salvo la de los movimientos. El colapso se toma como una distorsión que fija el ingeniero, o como el agotamiento de una capacidad declarada.
  - en: Drift limits for other than ordinary structures.
    es: Las distorsiones límite de estructuras que no sean ordinarias.
  - en: Strength under the design forces, load combinations, irregularity and, unless the building has a plan, accidental torsion.
    es: La resistencia ante las fuerzas de diseño, las combinaciones de carga, la irregularidad y, salvo que el edificio tenga planta, la torsión accidental.

inputs:
  - name: asce.risk_category
    symbol: RC
    title:
      en: Risk category, 1 to 4
      es: Categoría de riesgo, de 1 a 4
    one_of: [1, 2, 3, 4]

  - name: asce.sa_mce
    symbol: S_a,MCE
    title:
      en: "Sa of the maximum considered earthquake, in g at the hazard’s damping: the largest over the periods that the retrofit may have"
      es: "Sa del sismo máximo considerado, en g con el amortiguamiento del peligro: la mayor entre los periodos que pueda tener el edificio reforzado"
    from: 0.001
    to: 10

  - name: asce.sa_design
    symbol: S_a,D
    title:
      en: "Sa of the design earthquake, in g at the hazard’s damping: the largest over the periods that the retrofit may have"
      es: "Sa del sismo de diseño, en g con el amortiguamiento del peligro: la mayor entre los periodos que pueda tener el edificio reforzado"
    from: 0.001
    to: 10

  - name: asce.collapse_drift
    symbol: Δ_col
    title:
      en: Storey drift that is taken as collapse
      es: Distorsión de entrepiso que se toma como colapso
    from: 0.001
    to: 0.1

values:
  - name: asce.mce
    title:
      en: Maximum considered earthquake
      es: Sismo máximo considerado
    intensity: asce.sa_mce
    drift: asce.collapse_drift

  - name: asce.design
    title:
      en: Design earthquake
      es: Sismo de diseño
    intensity: asce.sa_design

  - name: asce.drift_or_overrun
    symbol: Δ_f
    title:
      en: Largest storey drift, where a history that uses up the capacity of a device or a member counts as reaching the collapse drift
      es: Máxima distorsión de entrepiso; un análisis que agota la capacidad de un disipador o de un elemento cuenta como si alcanzara la de colapso
    collapse: asce.collapse_drift

  - name: asce.tolerable
    symbol: p_tol
    title:
      en: Tolerable probability of collapse in the maximum considered earthquake
      es: Probabilidad tolerable de colapso ante el sismo máximo considerado
    formula: if(asce.risk_category <= 2, 0.1, if(asce.risk_category <= 3, 0.05, 0.025))

# The maximum considered earthquake is adjusted from the level of 2 % in 50 years, and the design one is two thirds of it.
ordinates:
  - title: {en: Maximum considered earthquake, es: Sismo máximo considerado}
    sa: asce.sa_mce
    return_period: 2475
  - title: {en: Design earthquake, es: Sismo de diseño}
    sa: asce.sa_design
    return_period: 2475
    factor: 2 / 3

rules:
  - id: asce-collapse-given-mce
    title:
      en: Collapse in the maximum considered earthquake (ASCE 7)
      es: Colapso ante el sismo máximo considerado (ASCE 7)
    source:
      en: ASCE 7-16, clause not confirmed
      es: ASCE 7-16, cláusula sin confirmar
    status: secondary
    limit_state: ultimate
    demand: asce.mce.probability
    limit: asce.tolerable

  # With fewer, a sample without a single collapse would not show, at 95 % confidence, that the target is met.
  - id: asce-sample-size
    title:
      en: Enough motions to see that probability
      es: Movimientos suficientes para apreciar esa probabilidad
    source: Disipa
    status: own
    limit_state: ultimate
    demand: ln(0.05) / ln(1 - asce.tolerable)
    limit: site.motions

  # The rate is -ln(1 - 0.01) / 50.
  - id: asce-collapse-in-50-years
    title:
      en: Collapse at most 1 % in 50 years, the aim of the maps (ASCE 7)
      es: Colapso de 1 % en 50 años como máximo, meta de los mapas (ASCE 7)
    source:
      en: ASCE 7-16, clause not confirmed
      es: ASCE 7-16, cláusula sin confirmar
    status: secondary
    limit_state: ultimate
    rate: 0.000201
    demand: asce.drift_or_overrun
    limit: asce.collapse_drift

  - id: asce-drift
    title:
      en: Mean drift in the design earthquake (ASCE 7)
      es: Distorsión media ante el sismo de diseño (ASCE 7)
    source:
      en: ASCE 7-16, clause not confirmed
      es: ASCE 7-16, cláusula sin confirmar
    status: secondary
    limit_state: ultimate
    demand: asce.design.drifts
    limit: if(asce.risk_category <= 2, 0.02, if(asce.risk_category <= 3, 0.015, 0.01))

  - id: asce-device-ductility
    title:
      en: Device ductility at the project’s ultimate rate
      es: Ductilidad de los disipadores con la tasa última del proyecto
    source: Disipa
    status: own
    limit_state: ultimate
    demand: ultimate.direct.device_ductility
    limit: min(device.ductility_capacity)
