# An invented frame of ten storeys and three bays, for timing only.
format: 1
units: {force: kN, length: m}
building:
  frame: {bays: [6, 6, 6], elastic_modulus: 22 GPa}
  hysteresis: {law: bilinear, hardening: 0.03}
  p_delta: true
  storeys:
    - {height: 3.2, weight: 1000, column: {area: 0.64, inertia: 0.0239, yield_moment: 1500}, beam: {inertia: 0.005, yield_moment: 700}}
    - {height: 3.2, weight: 1000, column: {area: 0.64, inertia: 0.0239, yield_moment: 1500}, beam: {inertia: 0.005, yield_moment: 700}}
    - {height: 3.2, weight: 1000, column: {area: 0.64, inertia: 0.0239, yield_moment: 1500}, beam: {inertia: 0.005, yield_moment: 700}}
    - {height: 3.2, weight: 1000, column: {area: 0.49, inertia: 0.0140, yield_moment: 1100}, beam: {inertia: 0.005, yield_moment: 650}}
    - {height: 3.2, weight: 1000, column: {area: 0.49, inertia: 0.0140, yield_moment: 1100}, beam: {inertia: 0.005, yield_moment: 650}}
    - {height: 3.2, weight: 1000, column: {area: 0.49, inertia: 0.0140, yield_moment: 1100}, beam: {inertia: 0.005, yield_moment: 650}}
    - {height: 3.2, weight: 1000, column: {area: 0.36, inertia: 0.0076, yield_moment: 800}, beam: {inertia: 0.005, yield_moment: 500}}
    - {height: 3.2, weight: 1000, column: {area: 0.36, inertia: 0.0076, yield_moment: 800}, beam: {inertia: 0.005, yield_moment: 500}}
    - {height: 3.2, weight: 1000, column: {area: 0.25, inertia: 0.0036, yield_moment: 500}, beam: {inertia: 0.005, yield_moment: 300}}
    - {height: 3.2, weight: 1000, column: {area: 0.25, inertia: 0.0036, yield_moment: 500}, beam: {inertia: 0.005, yield_moment: 300}}
retrofit:
  device: {type: custom, stiffness: 20000, yield_force: 120, hardening: 0.02, ductility_capacity: 10}
  bay: 2
  brace: {area: 120 cm2, elastic_modulus: 200 GPa}
  layout: [12, 12, 12, 11, 10, 9, 8, 6, 4, 2]
site:
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 30, seed: 1}
criteria:
  service: {rate: 0.02, drift: 0.004}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
