# An invented corner building of eight storeys on seven lines, for timing only. Its party walls make it twist.
format: 1
units: {force: kN, length: m}
building:
  plan: {x: 21, y: 14}
  p_delta: true
  hysteresis: {law: bilinear, hardening: 0.05}
  storeys:
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
    - {height: 3.2, weight: 2400}
  lines:
    - name: A
      along: x
      at: 0
      storeys:
        - {stiffness: 110000, yield_drift: 0.004}
        - {stiffness: 102000, yield_drift: 0.004}
        - {stiffness: 95000, yield_drift: 0.004}
        - {stiffness: 87000, yield_drift: 0.004}
        - {stiffness: 79000, yield_drift: 0.004}
        - {stiffness: 71000, yield_drift: 0.004}
        - {stiffness: 64000, yield_drift: 0.004}
        - {stiffness: 56000, yield_drift: 0.004}
    - name: B
      along: x
      at: 7
      storeys:
        - {stiffness: 110000, yield_drift: 0.004}
        - {stiffness: 102000, yield_drift: 0.004}
        - {stiffness: 95000, yield_drift: 0.004}
        - {stiffness: 87000, yield_drift: 0.004}
        - {stiffness: 79000, yield_drift: 0.004}
        - {stiffness: 71000, yield_drift: 0.004}
        - {stiffness: 64000, yield_drift: 0.004}
        - {stiffness: 56000, yield_drift: 0.004}
    - name: C
      along: x
      at: 14
      storeys:
        - {stiffness: 260000, yield_drift: 0.004}
        - {stiffness: 242000, yield_drift: 0.004}
        - {stiffness: 224000, yield_drift: 0.004}
        - {stiffness: 205000, yield_drift: 0.004}
        - {stiffness: 187000, yield_drift: 0.004}
        - {stiffness: 169000, yield_drift: 0.004}
        - {stiffness: 151000, yield_drift: 0.004}
        - {stiffness: 133000, yield_drift: 0.004}
    - name: P
      along: y
      at: 0
      storeys:
        - {stiffness: 240000, yield_drift: 0.004}
        - {stiffness: 223000, yield_drift: 0.004}
        - {stiffness: 206000, yield_drift: 0.004}
        - {stiffness: 190000, yield_drift: 0.004}
        - {stiffness: 173000, yield_drift: 0.004}
        - {stiffness: 156000, yield_drift: 0.004}
        - {stiffness: 139000, yield_drift: 0.004}
        - {stiffness: 122000, yield_drift: 0.004}
    - name: Q
      along: y
      at: 7
      storeys:
        - {stiffness: 85000, yield_drift: 0.004}
        - {stiffness: 79000, yield_drift: 0.004}
        - {stiffness: 73000, yield_drift: 0.004}
        - {stiffness: 67000, yield_drift: 0.004}
        - {stiffness: 61000, yield_drift: 0.004}
        - {stiffness: 55000, yield_drift: 0.004}
        - {stiffness: 49000, yield_drift: 0.004}
        - {stiffness: 43000, yield_drift: 0.004}
    - name: R
      along: y
      at: 14
      storeys:
        - {stiffness: 85000, yield_drift: 0.004}
        - {stiffness: 79000, yield_drift: 0.004}
        - {stiffness: 73000, yield_drift: 0.004}
        - {stiffness: 67000, yield_drift: 0.004}
        - {stiffness: 61000, yield_drift: 0.004}
        - {stiffness: 55000, yield_drift: 0.004}
        - {stiffness: 49000, yield_drift: 0.004}
        - {stiffness: 43000, yield_drift: 0.004}
    - name: S
      along: y
      at: 21
      storeys:
        - {stiffness: 85000, yield_drift: 0.004}
        - {stiffness: 79000, yield_drift: 0.004}
        - {stiffness: 73000, yield_drift: 0.004}
        - {stiffness: 67000, yield_drift: 0.004}
        - {stiffness: 61000, yield_drift: 0.004}
        - {stiffness: 55000, yield_drift: 0.004}
        - {stiffness: 49000, yield_drift: 0.004}
        - {stiffness: 43000, yield_drift: 0.004}
retrofit:
  device: {type: custom, stiffness: 20000, yield_force: 100, hardening: 0.02, ductility_capacity: 10}
  lines:
    A: {layout: [8, 8, 7, 6, 5, 4, 3, 1]}
    S: {layout: [8, 8, 7, 6, 5, 4, 3, 1]}
site:
  hazard: {builtin: mexico-city-sct}
  motions:
    simulate: {model: sct-1985, count: 40, seed: 1}
criteria:
  service: {rate: 0.02, drift: 0.004}
  ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
