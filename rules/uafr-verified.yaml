# The estimates assume a deformed shape, so they can pass a building whose yielding gathers in one storey.
# These rules hold the same limits against nonlinear histories of the whole building.
format: 1
id: uafr-verified
title: The UAFR conditions, verified by nonlinear histories
extends: uafr-dual-level

rules:
  - id: service-drift-direct
    title: Service drift, direct
    source: Disipa; rates by Rivera (2006), equation 2.4
    limit_state: service
    demand: service.direct.drift
    limit: service.drift_limit

  - id: ultimate-drift-direct
    title: Ultimate drift, direct
    source: Disipa; rates by Rivera (2006), equation 2.4
    limit_state: ultimate
    demand: ultimate.direct.drift
    limit: ultimate.drift_limit

  - id: device-ductility-direct
    title: Device ductility, direct
    source: Disipa; rates by Rivera (2006), equation 2.4
    limit_state: ultimate
    demand: ultimate.direct.device_ductility
    limit: min(device.ductility_capacity)
