# An invented block of flats on stiff ground: four storeys of concrete frames, with masonry infills above an open ground
# floor. Its sections, backbones and capacities are examples, and its hazard is a code spectrum with an assumed slope.
format: 1
project: {name: Infilled block with a soft first storey, revision: A, date: 2026-12-21}
units: {force: kN, length: m}

building:
  p_delta: true
  storeys:
    - {height: 3.2, weight: 1500}
    - {height: 2.8, weight: 1500}
    - {height: 2.8, weight: 1500}
    - {height: 2.8, weight: 1100}
  lines:
    - name: A
      count: 2
      weight_share: 0.35      # the rest stands on columns that add little stiffness in this direction
      frame: {bays: [5, 5], elastic_modulus: 20 GPa, concrete_strength: 20 MPa, steel_yield: 420 MPa}
      hysteresis: {law: bilinear, hardening: 0.02}
      storeys:
        - column: &column
            {width: 0.45, depth: 0.45, cover: 55 mm, steel_area: 15 cm2, inertia_factor: 0.6, splices: adequate,
             ties: {area: 157 mm2, spacing: 0.15, yield_stress: 420 MPa}, compression_capacity: 2200, tension_capacity: 900}
          beam: &beam
            {width: 0.25, depth: 0.5, cover: 55 mm, top_steel: 12 cm2, bottom_steel: 8 cm2, inertia_factor: 0.4,
             ties: {area: 100 mm2, spacing: 0.15, yield_stress: 420 MPa}, rotation_capacity: 0.015}
          beam_load: 22
        # The upper columns carry too little weight for the formula of the rotation capacity, so it is stated.
        - &upper {column: {<<: *column, rotation_capacity: 0.015}, beam: *beam, beam_load: 22}
        - *upper
        - {<<: *upper, beam_load: 16}
    - name: Infill
      hysteresis: {law: peak-oriented}
      storeys:
        - null
        - &infill {backbone: [{drift: 0.0012, shear: 900}, {drift: 0.004, shear: 1150}, {drift: 0.012, shear: 290}]}
        - *infill
        - *infill

retrofit:
  lines:
    A:
      device: {type: tadas, thickness: 32 mm, height: 300 mm, width: 200 mm, elastic_modulus: 200 GPa, yield_stress: 250 MPa,
               hardening: 0.02, ductility_capacity: 10}
      bay: 1
      brace: {area: 40 cm2, elastic_modulus: 200 GPa, capacity: 750}    # of each of the two bars
      layout: [12, 0, 0, 0]                                             # on each frame, for check; design finds its own

site:
  hazard:
    spectrum: {code: eurocode-8, ag: 0.24, ground: B}
    unit: g
    return_period: 475
    slope: 3        # an assumption: the annual rate falls as Sa to this power
  motions:
    simulate: {model: hazard, duration: 10, count: 30, seed: 1}

criteria:
  rules: uafr-consistent
  service: {rate: 0.02, drift: 0.004}
  ultimate: {rate: 0.002, drift: 0.01, ductility: 4}
