# Joins the project's packs whenever its building is a plane frame. A rule applies to the storeys whose capacity is stated.
format: 1
id: frame-members
title:
  en: A plane frame's members against their stated capacities
  es: Los elementos de un marco plano frente a sus capacidades declaradas
not_checked:
  - en: Shear in members and joints; the change of a column's moment capacity with its axial force; any member whose capacity is not stated.
    es: El cortante en elementos y nudos; el cambio de la resistencia a flexión de una columna con su carga axial; todo elemento sin capacidad declarada.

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
    source: *source
    status: own
    limit_state: ultimate
    demand: hinge.rotation
    limit: hinge.rotation_capacity

  - id: brace-force
    title: {en: Axial force in the braces, es: Fuerza axial en los contraventeos}
    source: *source
    status: own
    limit_state: ultimate
    demand: brace.force
    limit: brace.capacity
