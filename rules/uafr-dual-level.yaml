format: 1
id: uafr-dual-level
title: The four conditions of the dual-level UAFR method

rules:
  - id: service-drift
    title: Service drift, estimated
    source: Rivera (2006), equation 4.9
    limit_state: service
    demand: service.drift_estimate
    limit: service.drift_limit

  # Section 4.5 of the source prints this inequality reversed; its own example uses it this way round.
  - id: yield-displacement
    title: Yield displacement of the building
    source: Rivera (2006), equation 4.15 and section 5.6
    limit_state: ultimate
    demand: ultimate.yield_displacement_required
    limit: ultimate.yield_displacement

  - id: ultimate-drift
    title: Ultimate drift, estimated
    source: Rivera (2006), equation 4.12
    limit_state: ultimate
    demand: ultimate.drift_estimate
    limit: ultimate.drift_limit

  - id: device-ductility
    title: Device ductility, estimated
    source: Rivera (2006), section 5.6
    limit_state: ultimate
    demand: ultimate.device_ductility_estimate
    limit: min(device.ductility_capacity)
