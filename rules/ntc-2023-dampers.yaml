# The chapter on dampers of NTC-Sismo 2023 was not available. These rules give its three known concerns a form of our
# own, and take every number from the engineer. Passing them is not compliance with that code.
format: 1
id: ntc-2023-dampers
title:
  en: Mexico City NTC-Sismo 2023, dampers, with the engineer’s numbers
  es: NTC-Sismo 2023 de la Ciudad de México, disipadores, con los valores del ingeniero

not_checked:
  - en: Whether the chapter defines the share, the stroke and the force as they are defined here, and everything else in it.
    es: Si el capítulo define la fracción de cortante, la carrera y la fuerza como aquí, y todo lo demás que contiene.

notices:
  - when: retrofit.viscous > 0
    text:
      en: The frame’s share of the shear is not checked with viscous dampers, because the rule rests on stiffnesses.
      es: La fracción del cortante que toma el marco no se revisa con amortiguadores viscosos, porque la regla se basa en rigideces.

inputs:
  - name: ntc23.frame_share
    symbol: s_min
    title:
      en: Least share of a storey’s elastic shear that the frame must take
      es: Fracción mínima del cortante elástico de entrepiso que debe tomar el marco
    from: 0.01
    to: 1

  - name: ntc23.stroke_factor
    symbol: F_s
    title:
      en: Factor on the devices’ stroke
      es: Factor sobre la carrera de los disipadores
    from: 1
    to: 5

  - name: ntc23.stroke_capacity
    symbol: s_cap
    title:
      en: Stroke that the devices have been shown to supply
      es: Carrera comprobada de los disipadores
    unit: m
    from: 0.001
    to: 2

  - name: ntc23.overstrength
    symbol: Ω
    title:
      en: Overstrength factor for the connections
      es: Factor de sobrerresistencia para las conexiones
    from: 1
    to: 5

  - name: ntc23.connection_strength
    symbol: V_con
    title:
      en: Lateral strength of the connections, per device
      es: Resistencia lateral de las conexiones, por disipador
    unit: N

rules:
  - id: ntc23-frame-share
    title:
      en: The frame’s share of the shear
      es: Fracción del cortante que toma el marco
    source:
      en: NTC-Sismo 2023, chapter on dampers; the number is the engineer’s
      es: NTC-Sismo 2023, capítulo de disipadores; el valor lo aporta el ingeniero
    status: unconfirmed
    limit_state: ultimate
    # Viscous dampers have no stiffness, and would leave the frame the whole shear whatever their force.
    when: retrofit.viscous < 1
    demand: ntc23.frame_share
    limit: storey.stiffness / (storey.stiffness + storey.device_stiffness)

  - id: ntc23-stroke
    title:
      en: Stroke of the devices
      es: Carrera de los disipadores
    source:
      en: NTC-Sismo 2023, chapter on dampers; the number is the engineer’s
      es: NTC-Sismo 2023, capítulo de disipadores; el valor lo aporta el ingeniero
    status: unconfirmed
    limit_state: ultimate
    demand: ntc23.stroke_factor * device.stroke
    limit: ntc23.stroke_capacity

  - id: ntc23-connections
    title:
      en: Connections of the devices
      es: Conexiones de los disipadores
    source:
      en: NTC-Sismo 2023, chapter on dampers; the number is the engineer’s
      es: NTC-Sismo 2023, capítulo de disipadores; el valor lo aporta el ingeniero
    status: unconfirmed
    limit_state: ultimate
    demand: ntc23.overstrength * device.capacity_force / storey.devices
    limit: ntc23.connection_strength
