# The worked example of Rivera (2006), chapter 5. Its hazard curves are not available, so the values that she
# read from them, and those of her frame model, are given.
#   ./disipa check projects/published-example.yaml
format: 1
project: {name: Published example (Rivera 2006), revision: A, date: 2026-12-20}
units: {force: tonf, length: m}

building:
  hysteresis: {law: bilinear, hardening: 0.03}
  p_delta: false
  # Bottom first. Masses and stiffnesses are those of Rivera (2006), Tables 5.1 and 5.2.
  # She gives no storey strengths: the yield drift of 0.004 is an assumption.
  storeys:
    - {height: 3, mass: 5.82227523, stiffness: 13945.25, yield_drift: 0.004}
    - {height: 3, mass: 5.82227523, stiffness: 9778.1, yield_drift: 0.004}
    - {height: 3, mass: 5.82227523, stiffness: 9279.42, yield_drift: 0.004}
    - {height: 3, mass: 5.79906626, stiffness: 9012.54, yield_drift: 0.004}
    - {height: 3, mass: 5.77585321, stiffness: 8406.38, yield_drift: 0.004}
    - {height: 3, mass: 5.7319633, stiffness: 8103.95, yield_drift: 0.004}
    - {height: 3, mass: 5.68807339, stiffness: 7075.8, yield_drift: 0.004}
    - {height: 3, mass: 5.61042202, stiffness: 6598.67, yield_drift: 0.004}
    - {height: 3, mass: 5.53277064, stiffness: 4647.52, yield_drift: 0.004}
    - {height: 3, mass: 4.05652599, stiffness: 3423.5, yield_drift: 0.004}

retrofit:
  device:
    type: tadas
    thickness: 57.15 mm
    height: 500 mm
    width: 300 mm
    elastic_modulus: 2.1e7
    yield_stress: 25300
    hardening: 0.02
    ductility_capacity: 8
  layout: [13, 13, 7, 7, 6, 2, 1, 0, 0, 0]

criteria:
  rules: uafr-dual-level
  service: {rate: 0.075, drift: 0.004, damping: 0.02}
  ultimate: {rate: 0.002, drift: 0.017, ductility: 6, damping: 0.05}

given:
  service: {period: 0.73, participation: 1.63, shape_factor: 1.38, ce: 0.3, fc: 1.32}
  ultimate:
    period: 0.78
    participation: 1.44
    shape_factor: 1.4
    yield_displacement: 0.044
    cy: 0.14
    ductility: 4.3
    fc: 1.32
