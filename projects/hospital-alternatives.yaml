# Which retrofit? A four-storey hospital on Mexico City's lake bed, with three schemes side by side.
#   ./disipa design projects/hospital-alternatives.yaml
# The building is invented. The costs are examples, not quotations: put your own suppliers' in their place.
format: 1
project: {name: Hospital with three schemes, revision: A, date: 2026-12-21}
units: {force: kN, length: m}

building:
  hysteresis: {law: bilinear, hardening: 0.03}
  p_delta: false
  storeys:   # bottom first
    - {height: 4, weight: 5200, stiffness: 200000, yield_drift: 0.005}
    - {height: 4, weight: 5200, stiffness: 170000, yield_drift: 0.005}
    - {height: 4, weight: 5100, stiffness: 140000, yield_drift: 0.005}
    - {height: 4, weight: 4200, stiffness: 100000, yield_drift: 0.005}

retrofit:
  # Every scheme inherits these keys.
  bay_width: 6
  braced_bays: 4
  multiple_of: 2
  fewest: false   # true also searches each scheme for fewer devices, which takes several times as long
  currency: example USD
  # chosen: Viscous dampers   # reports this scheme, whether or not it is the cheapest that passes
  alternatives:
    - name: Steel plates
      device:
        type: tadas
        thickness: 57.15 mm
        height: 500 mm
        width: 300 mm
        elastic_modulus: 200 GPa
        yield_stress: 250 MPa
        hardening: 0.02
        ductility_capacity: 10
        cost: 1800          # one plate, with its share of the chevron brace
      max_per_storey: 64
      multiple_of: 4
      fixed_cost: 120000
    - name: Buckling-restrained braces
      device:
        type: brb
        area: 3000 mm2
        length: 7.21
        angle_degrees: 33.7
        elastic_modulus: 200 GPa
        yield_stress: 260 MPa
        stiffness_factor: 1.35
        omega: 1.4
        beta: 1.1
        ry: 1.1
        hardening: 0.02
        ductility_capacity: 12
        cost: 11000
      max_per_storey: 8
      fixed_cost: 120000
    - name: Viscous dampers
      device:
        type: viscous
        force: 900 kN
        velocity: 0.3 m/s
        exponent: 0.4
        stiffness: 150 kN/mm
        angle_degrees: 33.7
        stroke_capacity: 100 mm
        force_capacity: 1200 kN
        stroke_factor: 1.3
        force_factor: 1.3
        cost: 16000
      layout: [4, 4, 2, 2]   # only check, respond and reliability read it, once this scheme is the chosen one
      max_per_storey: 8
      fixed_cost: 80000

site:
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 30, seed: 1}
    match: true

criteria:
  rules: uafr-consistent
  service: {rate: 0.02, drift: 0.003, damping: 0.02, floor_acceleration: 0.25 g}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4, damping: 0.05}
