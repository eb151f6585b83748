# Un edificio ficticio en esquina, en la zona de lago de la Ciudad de México. Los datos son solo ilustrativos.
#   ./disipa check projects/edificio-en-esquina.yaml
#
# Las calles están al sur (y = 0) y al oriente (x = 18 m). Los muros de colindancia, al norte y al poniente, llegan
# hasta el suelo; los de las fachadas no, porque la planta baja es comercial. Por eso el edificio se tuerce.
format: 1
project: {name: Edificio en esquina de cinco niveles, revision: A, date: 2026-12-21, language: es}
office: {name: Despacho de ejemplo, paper: letter}
units: {force: tonf, length: cm}

site:
  hazard: {builtin: mexico-city-sct, component: geometric-mean}
  motions:
    # Son pocos pares para que el ejemplo corra pronto. Un proyecto real necesita 30 o más.
    simulate: {model: sct-1985, count: 6, seed: 1}
    match: true

building:
  plan: {x: 18 m, y: 12 m, accidental_eccentricity: 0.05}
  hysteresis: {law: bilinear, hardening: 0.03}
  p_delta: true
  storeys:
    # El peso de los muros de colindancia lleva los centros de masa hacia el norponiente.
    - {height: 380, weight: 225, centre: [8.6 m, 6.3 m]}
    - {height: 290, weight: 220, centre: [8.8 m, 6.2 m]}
    - {height: 290, weight: 220, centre: [8.8 m, 6.2 m]}
    - {height: 290, weight: 220, centre: [8.8 m, 6.2 m]}
    - {height: 290, weight: 175, centre: [8.4 m, 6.6 m]}
  lines:
    # Marcos de concreto de tres crujías.
    - name: "1"
      along: x
      at: 0
      storeys: &marco-largo
        - {stiffness: 36, yield_drift: 0.005}
        - {stiffness: 46, yield_drift: 0.005}
        - {stiffness: 42, yield_drift: 0.005}
        - {stiffness: 36, yield_drift: 0.005}
        - {stiffness: 30, yield_drift: 0.005}
    - {name: "2", along: x, at: 6 m, storeys: *marco-largo}
    - {name: "3", along: x, at: 12 m, storeys: *marco-largo}
    # Marcos de dos crujías.
    - name: A
      along: y
      at: 0
      storeys: &marco-corto
        - {stiffness: 26, yield_drift: 0.005}
        - {stiffness: 33, yield_drift: 0.005}
        - {stiffness: 30, yield_drift: 0.005}
        - {stiffness: 26, yield_drift: 0.005}
        - {stiffness: 22, yield_drift: 0.005}
    - {name: B, along: y, at: 6 m, storeys: *marco-corto}
    - {name: C, along: y, at: 12 m, storeys: *marco-corto}
    - {name: D, along: y, at: 18 m, storeys: *marco-corto}
    # Muros de tabique ligados a los marcos, que se agrietan y pierden resistencia.
    - name: Muro norte
      along: x
      at: 12 m
      hysteresis: &mamposteria {law: peak-oriented}
      storeys:
        - &norte {backbone: [{drift: 0.001, shear: 75}, {drift: 0.004, shear: 100}, {drift: 0.015, shear: 30}]}
        - *norte
        - *norte
        - *norte
        - *norte
    - name: Muro poniente
      along: y
      at: 0
      hysteresis: *mamposteria
      storeys:
        - &poniente {backbone: [{drift: 0.001, shear: 50}, {drift: 0.004, shear: 67}, {drift: 0.015, shear: 20}]}
        - *poniente
        - *poniente
        - *poniente
        - *poniente
    # Las fachadas tienen ventanas, y faltan en la planta baja.
    - name: Fachada sur
      along: x
      at: 0
      hysteresis: *mamposteria
      storeys:
        - null
        - &sur {backbone: [{drift: 0.001, shear: 24}, {drift: 0.004, shear: 32}, {drift: 0.015, shear: 10}]}
        - *sur
        - *sur
        - *sur
    - name: Fachada oriente
      along: y
      at: 18 m
      hysteresis: *mamposteria
      storeys:
        - null
        - &oriente {backbone: [{drift: 0.001, shear: 16}, {drift: 0.004, shear: 21}, {drift: 0.015, shear: 6}]}
        - *oriente
        - *oriente
        - *oriente

retrofit:
  # Placas triangulares sobre contraventeos en V invertida, en una crujía de cada eje.
  device:
    type: tadas
    thickness: 50.8 mm
    height: 35
    width: 35
    elastic_modulus: 2.1e6 kgf/cm2
    yield_stress: 2530 kgf/cm2
    hardening: 0.02
    ductility_capacity: 10
  brace: {stiffness: 900}
  bay_width: 6 m
  max_per_storey: 20
  lines:
    "1": {layout: [12, 8, 6, 4, 0]}
    "3": {layout: [8, 4, 2, 0, 0]}
    A: {layout: [9, 6, 4, 2, 0]}
    D: {layout: [12, 9, 7, 4, 2]}

criteria:
  rules: [uafr-consistent, ntc-2004]
  service: {rate: 0.02, drift: 0.002}
  ultimate: {rate: 0.002, drift: 0.01, ductility: 4}
  inputs:
    ntc04.ts: 2
    ntc04.q: 2
    ntc04.importance: 1
    ntc04.service_limit: 0.002
    ntc04.collapse_limit: 0.01
