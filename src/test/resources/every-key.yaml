# Projects that between them have every section of the schema, and every kind of each.
format: 1
project: {name: One, language: en}
units: {force: kN, length: m}
office: {paper: a4, templates: {}}
building:
  hysteresis: {law: bouc-wen, degradation: {}}
  storeys:
    - {height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}
    - {height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}
    - {height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}
    - {height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}
retrofit:
  device:
    - {type: custom, stiffness: 30000, yield_force: 180, ductility_capacity: 8}
    - {type: friction, slip_force: 200, brace_stiffness: 100000, stroke_capacity: 30 mm}
    - {type: adas, thickness: 0.03, height: 0.3, width: 0.15, elastic_modulus: 200 GPa, yield_stress: 250 MPa, ductility_capacity: 9}
    - {type: brb, area: 20 cm2, length: 6, angle_degrees: 30, stiffness_factor: 1.2, omega: 1.4, beta: 1.1, ry: 1.1,
       elastic_modulus: 200 GPa, yield_stress: 250 MPa, ductility_capacity: 9}
  layout: [1, 1, 1, 1]
  hysteresis: {law: bilinear}
  brace: {stiffness: 500000}
  bounds: {lower: {strength: 0.9}, upper: {strength: 1.2}}
site:
  hazard:
    unit: g
    curves:
      - {period: 0.01, type: power-law, k: 0.0001, r: 3}
      - {period: 1, type: log-quadratic, k0: 0.0001, k1: 3, k2: 0.1}
      - {period: 5, type: bounded, k1: 0.0001, k2: 0, r1: 3, r2: 1, r3: 1, y_max: 5}
  motions:
    simulate: {model: sct-1985, count: 4}
    records: [{file: a.AT2}]
criteria:
  service: {rate: 0.02, drift: 0.003}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
given: {retrofit: {}, service: {direct: {}}, ultimate: {direct: {}}}
reliability: {mean: {}, variation: {}, materials: {concrete: 0.1, steel: 0.1, depth: 0.02, reinforcement_index: 0.2}}
---
format: 1
units: {force: kN, length: m}
directions:
  - name: X
    building: {storeys: [{height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}]}
    retrofit:
      catalogue:
        - {type: custom, stiffness: 30000, yield_force: 180, ductility_capacity: 8, cost: 1}
        - {type: friction, slip_force: 200, brace_stiffness: 100000, stroke_capacity: 30 mm, cost: 1}
        - {type: viscous, force: [200, 400], velocity: 1 m/s, exponent: [0.3, 1], stroke_capacity: 60 mm, force_capacity: [300, 600], cost: 1}
        - {type: tadas, thickness: 0.03, height: 0.3, width: 0.15, elastic_modulus: 200 GPa, yield_stress: 250 MPa, ductility_capacity: 9, cost: 1}
        - {type: brb, area: 20 cm2, length: 6, angle_degrees: 30, stiffness_factor: 1.2, omega: 1.4, beta: 1.1, ry: 1.1,
           elastic_modulus: 200 GPa, yield_stress: 250 MPa, ductility_capacity: 9, cost: 1}
site: {hazard: {builtin: mexico-city-sct}, motions: {records: a.AT2}}
criteria:
  service: {rate: 0.02, drift: 0.003}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
---
format: 1
units: {force: kN, length: m}
building: {storeys: [{height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}]}
retrofit:
  currency: MXN
  chosen: Plates
  alternatives:
    - {name: Plates, device: {type: custom, stiffness: 30000, yield_force: 180, ductility_capacity: 8, cost: 1}, fixed_cost: 2}
site: {hazard: {builtin: mexico-city-sct}, motions: {records: a.AT2}}
criteria:
  service: {rate: 0.02, drift: 0.003}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
---
format: 1
site: {hazard: {file: hazard.csv, component: rotd50}, motions: {records: a.AT2}}
spectrum: {periods: {from: 1, to: 2, step: 1}, rates: 0.002, ductility: 2, damage: {measure: ductility}, uncertainty: {}}
oscillator: {period: 1, cy: 0.1, frame: {law: bouc-wen}}
respond: {record: {file: a.AT2}}
---
format: 1
units: {force: kN, length: m}
building:
  frame: {bays: [6], elastic_modulus: 22 GPa, concrete_strength: 25 MPa, steel_yield: 420 MPa, materials: nominal, mean: {},
          performance: life-safety}
  hysteresis: {law: bilinear}
  soil: {sway_stiffness: 1e6, rocking_stiffness: 1e8, sway_damping: 0, rocking_damping: 0}
  storeys:
    - height: 3
      weight: 900
      column:
        - {area: 0.3, inertia: 0.005, yield_moment: 400}
        - {width: 0.5, depth: 0.5, cover: 0.05, steel_area: 0.002, inertia_factor: 0.5, splices: adequate}
      beam: {width: 0.3, depth: 0.6, cover: 0.05, steel_area: 0.001, inertia_factor: 0.5,
             ties: {area: 1 cm2, spacing: 0.2, yield_stress: 280 MPa}}
retrofit:
  device: {type: custom, stiffness: 30000, yield_force: 180, ductility_capacity: 8}
  brace: {area: 0.004, elastic_modulus: 200 GPa}
  layout: [1]
respond: {record: a.AT2}
---
format: 1
vibration:
  storeys:
    - {spring: {law: linear, k: 1}, c: 1}
    - {spring: {law: cubic, alpha: 1}, c: 1}
    - {spring: {law: arctangent, k: 1, fu: 1}, c: 1}
  white_noise: {d: 1}
  filter: {period: 1, damping: 0.5}
  modulation: {rise: 1, hold: 1, decay: 1}
  duration: 5
  criterion: iwan
---
format: 1
vibration: {spring: {law: linear, k: 1}, c: 1, white_noise: {d: 1}, duration: 5}
---
format: 1
site: {motions: {simulate: {model: sct-1985}}}
vibration: {oscillator: {period: 1, yield_displacement: 3 cm}, closure: kimura}
---
format: 1
directions: [{name: X, building: {storeys: [{height: 3 m, weight: 3000 kN, stiffness: 90 kN/mm, yield_drift: 0.005}]}}]
site: {motions: {simulate: {model: sct-1985}}}
vibration: {drifts: 0.01}
---
format: 1
site: {motions: {simulate: {fit: {record: {file: b.txt, unit: m/s2, dt: 0.02}, bands: [1]}}}}
---
format: 1
site:
  motions:
    green: {record: a.AT2, small: {moment: 1e18 N*m, stress_drop: 9 MPa}, target: {moment: 1e20 N*m, stress_drop: 9 MPa}}
---
format: 1
site:
  hazard:
    unit: g
    spectrum:
      - {return_period: 10, periods: [0, 4], sa: [0.01, 0.001]}
      - {return_period: 50, code: eurocode-8, ag: 0.03, ground: A}
      - {return_period: 100, code: eurocode-8, ag: 0.05, s: 1, tb: 0.15, tc: 0.4, td: 2}
      - {return_period: 200, code: e030, z: 0.07, u: 1, s: 1, tp: 0.4, tl: 2.5}
      - {return_period: 500, code: asce-7, sds: 0.6, sd1: 0.3, tl: 8}
      - {return_period: 1000, code: ntc-2023, a0: 0.7, c: 1, ta: 0.2, tb: 1.5, k: 1}
  motions: {records: a.AT2}
---
format: 1
site: {hazard: {spectrum: {code: ntc-2004, ts: 2}, return_period: 125, slope: 3}, motions: {records: a.AT2}}
---
format: 1
units: {force: kN, length: m}
building:
  plan: {x: 12, y: 9}
  damping_periods: [0.5, 0.1]
  storeys: [{height: 3, weight: 1000, centre: [6, 4], rotational_inertia: 1900 tonne*m2}]
  lines:
    - name: A
      along: x
      at: 0
      frame: {bays: [6], elastic_modulus: 22 GPa}
      storeys:
        - {column: {area: 0.2, inertia: 0.004, yield_moment: 300}, beam: {inertia: 0.004, yield_moment: 200}, beam_load: 20}
    - {name: B, along: x, at: 9, storeys: [{stiffness: 30000, yield_drift: 0.005}]}
    - {name: C, along: y, at: 0, hysteresis: {law: peak-oriented}, storeys: [{backbone: [{drift: 0.002, shear: 300}, {drift: 0.01, shear: 90}]}]}
retrofit:
  device: {type: custom, stiffness: 30000, yield_force: 180, ductility_capacity: 8}
  lines: {A: {layout: [1], brace: {shape: diagonal}}}
respond: {record: {x: a.AT2}, scale: {x: 2}}
---
format: 1
units: {force: kN, length: m}
building: {storeys: [{height: 3, weight: 3000, stiffness: 90000, yield_drift: 0.005}]}
retrofit:
  device: {type: viscous, force: 200, velocity: 1 m/s, exponent: 0.5, stroke_capacity: 60 mm, force_capacity: 300}
  layout: [1]
respond: {record: a.AT2}
