# An invented concrete frame of five storeys and three bays on Mexico City's lake bed. Its sections and capacities are
# examples, and the hazard is illustrative.
# The members' shear capacities, and the lower columns' rotation capacities, come from their sections and ties.
format: 1
project: {name: Five-storey concrete frame, revision: A, date: 2026-12-20}
units: {force: kN, length: m}

building:
  frame: {bays: [6, 6, 6], elastic_modulus: 22 GPa, concrete_strength: 25 MPa, steel_yield: 420 MPa,
          performance: life-safety}
  hysteresis: {law: bilinear, hardening: 0.03}
  p_delta: true
  storeys:
    - height: 3.5
      weight: 900
      beam_load: 28                                  # kN/m, a part of the weight
      column: &lower
        # The outer columns carry too little weight for the formula, so their rotation capacity is stated.
        - &outer {width: 0.55, depth: 0.55, cover: 60 mm, steel_area: 30 cm2, inertia_factor: 0.7,
                  ties: {area: 2.84 cm2, spacing: 0.15, yield_stress: 420 MPa},
                  compression_capacity: 4200, tension_capacity: 2000, rotation_capacity: 0.015}
        - &inner {width: 0.55, depth: 0.55, cover: 60 mm, steel_area: 40 cm2, inertia_factor: 0.7,
                  ties: {area: 2.84 cm2, spacing: 0.1, yield_stress: 420 MPa}, splices: adequate,
                  compression_capacity: 4800, tension_capacity: 2700}
        - *inner
        - *outer
      beam: &deep {width: 0.3, depth: 0.7, cover: 60 mm, top_steel: 20 cm2, bottom_steel: 13 cm2, inertia_factor: 0.5,
                   ties: {area: 1.42 cm2, spacing: 0.125, yield_stress: 420 MPa}, rotation_capacity: 0.02}
    - {height: 3, weight: 900, beam_load: 28, column: *lower, beam: *deep}
    - {height: 3, weight: 900, beam_load: 28, column: *lower, beam: *deep}
    - height: 3
      weight: 900
      beam_load: 28
      column: &upper {<<: *outer, width: 0.5, depth: 0.5, steel_area: 22 cm2, compression_capacity: 3300, tension_capacity: 1450}
      beam: &shallow {<<: *deep, depth: 0.6, top_steel: 16 cm2, bottom_steel: 10 cm2}
    - {height: 3, weight: 700, beam_load: 22, column: *upper, beam: *shallow}

retrofit:
  device: {type: tadas, thickness: 32 mm, height: 350 mm, width: 250 mm, elastic_modulus: 200 GPa, yield_stress: 250 MPa,
           hardening: 0.02, ductility_capacity: 10}
  bay: 2
  brace: {area: 70 cm2, elastic_modulus: 200 GPa, capacity: 1400}    # of each of the two bars
  layout: [24, 24, 18, 12, 5]                                        # for check; design finds its own

site:
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 30, seed: 1}
    match: true

criteria:
  rules: uafr-consistent
  service: {rate: 0.02, drift: 0.004}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
