# A made-up tower near resonance with its site, for timing the search. Its first passing layout is far too heavy.
format: 1
units: {force: kN, length: m}
building:
  p_delta: true
  hysteresis: {law: bilinear, hardening: 0.05}
  storeys:
    - {height: 3.2, weight: 5000, stiffness: 4200000, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 4185447, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 4155884, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 4115601, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 4066266, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 4008884, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3944149, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3872582, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3794595, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3710522, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3620644, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3525202, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3424405, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3318434, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3207455, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 3091613, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2971041, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2845860, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2716180, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2582102, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2443722, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2301126, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2154396, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 2003608, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 1848834, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 1690141, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 1527593, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 1361249, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 1191167, yield_drift: 0.003}
    - {height: 3.2, weight: 5000, stiffness: 1017400, yield_drift: 0.003}
retrofit:
  device: {type: custom, stiffness: 200000, yield_force: 1100, hardening: 0.02, ductility_capacity: 8}
site:
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 100, seed: 1}
criteria:
  service: {rate: 0.02, drift: 0.002}
  ultimate: {rate: 0.002, drift: 0.012, ductility: 4}
