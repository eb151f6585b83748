format: 1
id: uafr-dual-level
title:
  en: The four conditions of the dual-level UAFR method
  es: Las cuatro condiciones del método de ETFU para dos estados límite

rules:
  - id: service-drift
    title:
      en: Service drift, estimated
      es: Distorsión de servicio, estimada
    source:
      en: Rivera (2006), equation 4.9
      es: Rivera (2006), ecuación 4.9
    status: text
    limit_state: service
    demand: service.drift_estimate
    limit: service.drift_limit

  # Section 4.5 of the source prints this inequality reversed; its own example uses it this way round.
  - id: yield-displacement
    title:
      en: Yield displacement of the building
      es: Desplazamiento de fluencia del edificio
    source:
      en: Rivera (2006), equation 4.15 and section 5.6
      es: Rivera (2006), ecuación 4.15 y sección 5.6
    status: text
    limit_state: ultimate
    demand: ultimate.yield_displacement_required
    limit: ultimate.yield_displacement

  - id: ultimate-drift
    title:
      en: Ultimate drift, estimated
      es: Distorsión última, estimada
    source:
      en: Rivera (2006), equation 4.12
      es: Rivera (2006), ecuación 4.12
    status: text
    limit_state: ultimate
    demand: ultimate.drift_estimate
    limit: ultimate.drift_limit

  - id: device-ductility
    title:
      en: Device ductility, estimated
      es: Ductilidad de los disipadores, estimada
    source:
      en: Rivera (2006), section 5.6
      es: Rivera (2006), sección 5.6
    status: text
    limit_state: ultimate
    demand: ultimate.device_ductility_estimate
    limit: min(device.ductility_capacity)
