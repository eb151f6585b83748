# yaml-language-server: $schema=disipa.schema.json
#
# Un proyecto de Disipa. El disipador, el sitio y los objetivos son ejemplos: sustitúyalos por los suyos.
#   disipa validate ESTE_ARCHIVO     lista todos los errores
#   disipa design ESTE_ARCHIVO       dimensiona los disipadores y escribe la memoria
# docs/project-file.md describe todas las claves.
format: 1
project: {name: {{name}}, language: es}   # también client, engineer, revision y date

# Para los números sin unidad y para la memoria. Cualquier valor puede llevar la suya, como 40 mm.
units: {{units}}

building:
  hysteresis: {{hysteresis}}
  p_delta: true
  # De abajo hacia arriba. {{keys}}
{{origin}}
  storeys:
{{storeys}}

retrofit:
  device:                       # una placa triangular; los otros tipos son adas, brb, friction y custom
    type: tadas
    thickness: 40 mm
    height: 350 mm
    width: 250 mm
    elastic_modulus: 200 GPa
    yield_stress: 250 MPa
    hardening: 0.02
    ductility_capacity: 10      # según las pruebas del proveedor
  max_per_storey: 60
  {{layout}}

site:
  # Ilustrativo, no oficial. Para el suyo: {file: estudio.gra, site: NOMBRE, unit: cm/s2}; disipa hazard muestra cómo se lee.
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 50, seed: 1}     # solo para la zona del lago de la Ciudad de México
    # simulate: {model: hazard, duration: 15}           # en cualquier sitio, solo del peligro; duración en s
    # records: {{records}}
    match: true                                         # ajusta los movimientos al peligro en todos los periodos

criteria:
  rules: uafr-consistent
  # Cada distorsión puede excederse tantas veces por año: 0.002 es una vez en 500 años.
  service: {rate: 0.02, drift: 0.003, damping: 0.02}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4, damping: 0.05}
