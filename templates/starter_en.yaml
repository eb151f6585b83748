# yaml-language-server: $schema=disipa.schema.json
#
# A Disipa project. The device, the site and the targets are examples: replace them with your own.
#   disipa validate THIS_FILE     lists every fault
#   disipa design THIS_FILE       sizes the dampers and writes the report
# docs/project-file.md has every key.
format: 1
project: {name: {{name}}, language: en}   # also client, engineer, revision and date

# For bare numbers and for the report. Any value may carry its own unit, as in 40 mm.
units: {{units}}

building:
  hysteresis: {{hysteresis}}
  p_delta: true
  # From the bottom up. {{keys}}
{{origin}}
  storeys:
{{storeys}}

retrofit:
  device:                       # one triangular plate; the other types are adas, brb, friction and custom
    type: tadas
    thickness: 40 mm
    height: 350 mm
    width: 250 mm
    elastic_modulus: 200 GPa
    yield_stress: 250 MPa
    hardening: 0.02
    ductility_capacity: 10      # from the supplier's tests
  max_per_storey: 60
  {{layout}}

site:
  # Illustrative, not official. For your own: {file: study.gra, site: NAME, unit: cm/s2}; disipa hazard shows how it is read.
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 50, seed: 1}     # for Mexico City's lake bed only
    # simulate: {model: hazard, duration: 15}           # anywhere, from the hazard alone; duration in s
    # records: {{records}}
    match: true                                         # makes the motions agree with the hazard at every period

criteria:
  rules: uafr-consistent
  # Each drift may be exceeded so many times a year: 0.002 is once in 500 years.
  service: {rate: 0.02, drift: 0.003, damping: 0.02}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4, damping: 0.05}
