# The formulas of the method. Every pack may use these names, and a project may give any of them.
format: 1
id: uafr-method
title: Formulas of the dual-level UAFR method

values:
  - name: retrofit.gamma_target
    symbol: γ_target
    title: Yield ratio at which the devices and the system use up their ductility together (3.7)
    formula: >-
      ultimate.ductility_limit / (min(device.ductility_capacity)
      + retrofit.alpha * (min(device.ductility_capacity) - ultimate.ductility_limit))

  - name: service.sd
    symbol: S_d
    title: Spectral displacement of the elastic oscillator
    formula: service.ce * g * (service.period / (2 * pi))^2

  - name: service.fc
    symbol: FC_1
    title: Correction factor, the building's roof demand over the oscillator's
    formula: service.direct.roof / (service.participation * service.sd)

  - name: service.drift_estimate
    symbol: Δ_s
    title: Estimate of the largest storey drift in service
    formula: service.shape_factor * service.participation * service.sd * service.fc / building.height

  - name: ultimate.yield_displacement_required
    symbol: d_y,req
    title: Yield displacement that the spectrum requires of the roof
    formula: ultimate.participation * g * (ultimate.period / (2 * pi))^2 * ultimate.cy

  - name: ultimate.fc
    symbol: FC_2
    title: Correction factor, the building's roof demand over the oscillator's
    formula: ultimate.direct.roof / (ultimate.ductility * ultimate.yield_displacement)

  - name: ultimate.drift_estimate
    symbol: Δ_u
    title: Estimate of the largest storey drift at the ultimate state
    formula: >-
      ultimate.shape_factor * ultimate.ductility * ultimate.yield_displacement * ultimate.fc / building.height

  - name: ultimate.device_ductility_estimate
    symbol: μ_dis
    title: Estimate of the largest device ductility
    formula: max(ultimate.drift_estimate * storey.height / device.yield_displacement)
