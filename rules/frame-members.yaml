# Joins the project's packs whenever its building has a plane frame. A rule applies to the storeys whose members have
# that capacity, stated or derived from a concrete section and its ties.
format: 1
id: frame-members
title:
  en: A plane frame's members against their capacities
  es: Los elementos de un marco plano frente a sus capacidades
not_checked:
  - en: Joints, splices and anchorage; a column that an infill or a deep beam shortens; bending about both axes at once; any member without a capacity.
    es: Nudos, traslapes y anclajes; una columna acortada por un muro o por una trabe peraltada; la flexión biaxial; todo elemento sin capacidad.
  - en: In a frame without beam loads, the beams’ end shears in the capacity-design forces of the columns. The demands from the histories include them.
    es: En un marco sin cargas en las trabes, los cortantes de estas en las fuerzas de diseño por capacidad de las columnas. Las demandas de los análisis paso a paso sí los incluyen.

rules:
  - id: column-compression
    title: {en: Compression in the columns, es: Compresión en las columnas}
    source: &source
      en: Disipa; the capacity is the engineer's
      es: Disipa; la capacidad la da el ingeniero
    status: own
    limit_state: ultimate
    demand: column.compression
    limit: column.compression_capacity

  - id: column-tension
    title: {en: Tension in the columns, es: Tensión en las columnas}
    source: *source
    status: own
    limit_state: ultimate
    demand: column.tension
    limit: column.tension_capacity

  - id: hinge-rotation
    title: {en: Plastic rotation of the hinges, es: Rotación plástica de las articulaciones}
    source:
      en: Disipa; the capacity is the engineer's, or a column's by ASCE 41-17, Table 10-8 (from a secondary account)
      es: Disipa; la capacidad la da el ingeniero, o es la de una columna según ASCE 41-17, tabla 10-8 (de una fuente secundaria)
    status: own
    limit_state: ultimate
    demand: hinge.rotation
    limit: hinge.rotation_capacity

  - id: column-shear
    title: {en: Shear in the columns, es: Cortante en las columnas}
    source:
      en: Disipa; the capacity is the engineer's, or by ASCE 41-17, equation 10-3 (from a secondary account)
      es: Disipa; la capacidad la da el ingeniero, o es la de ASCE 41-17, ecuación 10-3 (de una fuente secundaria)
    status: own
    limit_state: ultimate
    demand: column.shear
    limit: column.shear_capacity

  - id: beam-shear
    title: {en: Shear in the beams, es: Cortante en las trabes}
    source:
      en: Disipa; the capacity is the engineer's, or by the columns' formula with the concrete at its least
      es: Disipa; la capacidad la da el ingeniero, o es la de la fórmula de las columnas con el concreto en su mínimo
    status: own
    limit_state: ultimate
    demand: beam.shear
    limit: beam.shear_capacity

  # A hinge keeps one strength in the histories, so the section must keep 80 % of it at both extreme axial forces.
  - id: column-moment-compressed
    title: {en: The columns’ moment at their greatest compression, es: Momento de las columnas con su mayor compresión}
    source: &range
      en: Disipa; the section must keep 80 % of the moment that is analysed
      es: Disipa; la sección debe conservar el 80 % del momento analizado
    status: own
    limit_state: ultimate
    demand: column.bending_compression
    limit: column.bending_compression_capacity

  - id: column-moment-relieved
    title: {en: The columns’ moment at their least compression, es: Momento de las columnas con su menor compresión}
    source: *range
    status: own
    limit_state: ultimate
    demand: column.relief
    limit: column.relief_capacity

  - id: brace-force
    title: {en: Axial force in the braces, es: Fuerza axial en los contraventeos}
    source: *source
    status: own
    limit_state: ultimate
    demand: brace.force
    limit: brace.capacity

  # The histories yield the devices at their first-yield force, but a real plate goes on to its hardened plastic force.
  - id: brace-capacity-design
    title: {en: Braces at the devices’ capacity-design force, es: Contraventeos con la fuerza de diseño por capacidad de los disipadores}
    source: *source
    status: own
    limit_state: ultimate
    demand: device.brace_force
    limit: brace.capacity

  - id: bay-compression
    title:
      en: Compression in the braced bay’s columns at the devices’ capacity-design force
      es: Compresión en las columnas de la crujía contraventeada con la fuerza de diseño por capacidad
    source: *source
    status: own
    limit_state: ultimate
    demand: storey.bay_compression
    limit: storey.bay_compression_capacity

  - id: bay-tension
    title:
      en: Tension in the braced bay’s columns at the devices’ capacity-design force
      es: Tensión en las columnas de la crujía contraventeada con la fuerza de diseño por capacidad
    source: *source
    status: own
    limit_state: ultimate
    demand: storey.bay_tension
    limit: storey.bay_tension_capacity
