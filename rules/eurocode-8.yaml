# Some limits of EN 1998-1:2004 and EN 1998-3:2005, known from accounts of them and not from their text, held against
# Disipa's own analyses. Passing them is not compliance with Eurocode 8.
format: 1
id: eurocode-8
title:
  en: Eurocode 8 limits, EN 1998-1:2004 and EN 1998-3:2005 (in part)
  es: Límites del Eurocódigo 8, EN 1998-1:2004 y EN 1998-3:2005 (en parte)

not_checked:
  - en: The code’s own spectra, analysis methods and selection of records, and any national annex.
    es: Los espectros, los métodos de análisis y la selección de registros del código, y los anexos nacionales.
  - en: Members’ rotations and shears, knowledge levels and confidence factors. The drift capacities are the engineer’s.
    es: Los giros y cortantes de los elementos, los niveles de conocimiento y los factores de confianza. Las capacidades de distorsión las aporta el ingeniero.
  - en: Damage limitation at 225 years (EN 1998-3). The damage limitation that is checked is that of EN 1998-1.
    es: La limitación de daños con periodo de retorno de 225 años (EN 1998-3). La que se revisa es la de EN 1998-1.
  - en: Any later edition.
    es: Las ediciones posteriores.
  - en: Whether second-order effects must be included below the upper limit of θ.
    es: Si deben incluirse los efectos de segundo orden por debajo del límite superior de θ.
  - en: Strength under the design forces, load combinations, irregularity and, unless the building has a plan, accidental torsion.
    es: La resistencia ante las fuerzas de diseño, las combinaciones de carga, la irregularidad y, salvo que el edificio tenga planta, la torsión accidental.

notices:
  - when: ec8.importance_class > 2
    text:
      en: ec8.sa_design must include this class’s importance factor. The rules at 475 and 2475 years do not; give them rarer rates if the authority asks for that.
      es: ec8.sa_design debe incluir el factor de importancia de esta clase. Las reglas de 475 y 2475 años no lo incluyen; deles tasas menores si la autoridad lo pide.

inputs:
  - name: ec8.importance_class
    symbol: IC
    title:
      en: Importance class, 1 to 4
      es: Clase de importancia, de 1 a 4
    one_of: [1, 2, 3, 4]

  - name: ec8.sa_design
    symbol: S_a,D
    title:
      en: "Elastic Sa of the design action, including the importance factor (0.8, 1, 1.2 or 1.4 for classes 1 to 4), in g at the hazard’s damping: the largest over the periods that the retrofit may have"
      es: "Sa elástica de la acción de diseño, incluido el factor de importancia (0.8, 1, 1.2 o 1.4 en las clases 1 a 4), en g con el amortiguamiento del peligro: la mayor entre los periodos que pueda tener el edificio reforzado"
    from: 0.001
    to: 10

  - name: ec8.damage_limit
    symbol: Δ_DL
    title:
      en: 0.005 with brittle attached parts, 0.0075 with ductile ones, 0.010 with none
      es: 0.005 con elementos frágiles ligados, 0.0075 con dúctiles y 0.010 sin ellos
    one_of: [0.005, 0.0075, 0.01]

  - name: ec8.significant_drift
    symbol: Δ_SD
    title:
      en: Drift capacity for significant damage
      es: Capacidad de distorsión para daño significativo
    from: 0.001
    to: 0.1

  - name: ec8.collapse_drift
    symbol: Δ_NC
    title:
      en: Drift capacity for near collapse
      es: Capacidad de distorsión para colapso incipiente
    from: 0.001
    to: 0.1

values:
  - name: ec8.design
    title:
      en: Design seismic action
      es: Acción sísmica de diseño
    intensity: ec8.sa_design

  - name: ec8.importance_factor
    symbol: γ_I
    title:
      en: Importance factor
      es: Factor de importancia
    formula: if(ec8.importance_class <= 1, 0.8, if(ec8.importance_class <= 2, 1, if(ec8.importance_class <= 3, 1.2, 1.4)))

  # The lower value presumes an action that already includes the importance factor.
  - name: ec8.nu
    symbol: ν
    title:
      en: Reduction for the more frequent earthquake
      es: Reducción para el sismo más frecuente
    formula: if(ec8.importance_class <= 2, 0.5, 0.4)

  - name: ec8.shear
    symbol: V_i
    title:
      en: Storey shear at that drift, without hardening and after any loss of strength
      es: Cortante de entrepiso con esa distorsión, sin endurecimiento y tras cualquier pérdida de resistencia
    formula: >-
      min(storey.stiffness * ec8.design.drifts * storey.height, storey.least_shear) + min(storey.device_stiffness
      * ec8.design.drifts * storey.height, storey.device_yield_shear)

ordinates:
  - title: {en: Design seismic action, es: Acción sísmica de diseño}
    sa: ec8.sa_design
    return_period: 475
    factor: ec8.importance_factor

rules:
  - id: ec8-damage-limitation
    title:
      en: Damage limitation (EN 1998-1)
      es: Limitación de daños (EN 1998-1)
    source:
      en: EN 1998-1:2004, clause not confirmed
      es: EN 1998-1:2004, cláusula sin confirmar
    status: secondary
    limit_state: service
    demand: ec8.nu * ec8.design.drifts
    limit: ec8.damage_limit

  - id: ec8-stability
    title:
      en: Sensitivity to second-order effects, θ (EN 1998-1)
      es: Sensibilidad a los efectos de segundo orden, θ (EN 1998-1)
    source:
      en: EN 1998-1:2004, clause not confirmed
      es: EN 1998-1:2004, cláusula sin confirmar
    status: secondary
    limit_state: ultimate
    demand: storey.load * ec8.design.drifts / ec8.shear
    limit: 0.3

  - id: ec8-significant-damage
    title:
      en: Significant damage at 475 years (EN 1998-3)
      es: Daño significativo, periodo de retorno de 475 años (EN 1998-3)
    source:
      en: EN 1998-3:2005, clause not confirmed; the capacity is the engineer’s
      es: EN 1998-3:2005, cláusula sin confirmar; la capacidad la aporta el ingeniero
    status: secondary
    limit_state: ultimate
    rate: 0.002105
    demand: ultimate.direct.drift
    limit: ec8.significant_drift

  - id: ec8-near-collapse
    title:
      en: Near collapse at 2475 years (EN 1998-3)
      es: Colapso incipiente, periodo de retorno de 2475 años (EN 1998-3)
    source:
      en: EN 1998-3:2005, clause not confirmed; the capacity is the engineer’s
      es: EN 1998-3:2005, cláusula sin confirmar; la capacidad la aporta el ingeniero
    status: secondary
    limit_state: ultimate
    rate: 0.000404
    demand: ultimate.direct.drift
    limit: ec8.collapse_drift

  - id: ec8-device-ductility
    title:
      en: Device ductility at the project’s ultimate rate
      es: Ductilidad de los disipadores con la tasa última del proyecto
    source: Disipa
    status: own
    limit_state: ultimate
    demand: ultimate.direct.device_ductility
    limit: min(device.ductility_capacity)
