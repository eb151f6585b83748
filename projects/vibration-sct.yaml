# The two-second system of Flores (2004) on Mexico City's lake bed, linearised and by Monte Carlo.
#   ./disipa vibration projects/vibration-sct.yaml
format: 1
project: {name: Two-second oscillator near station SCT, revision: A, date: 2026-12-21}

site:
  motions:
    simulate: {model: sct-1985, seed: 1}

vibration:
  oscillator: {period: 2, yield_displacement: 30.8 mm, hardening: 0.285}
  scale: 0.5
  limits: [0.15 m, 0.24 m]
