title: The energy error of the conserving method is the integrator's
source: { paper: ricardo-et-al, at: Figure 5 }
description: The Galewsky jet on a coarse mesh, for one day, and in the paper profile also for the paper's ten.
time_unit: days
solver: sphere
setup:
  gravity: 9.80616
  flux: ec
  mesh: { cells: 5 }
  constants: { lat0: pi / 7, lat1: pi / 2 - lat0, en: exp(-4 / (lat1 - lat0)^2), day: 86400 }
  initial:
    state: zonal-jet # (89)
    u: if(lat0 < lat < lat1, 80 / en * exp(1 / ((lat - lat0) * (lat - lat1))), 0) # (88)
    south: 10000
    perturbation: 120 * cos(lat) * exp(-(3 * lon)^2 - (15 * (pi / 4 - lat))^2) # Galewsky et al. (2004)
  time: { end: day }
cases:
  - &day { name: one day, sweep: { time.step: [50, 40, 30] } }
checks:
  - kind: order
    claim: The change of energy vanishes with the step, at third order.
    property: entropy
    of: change.entropy.integral
    over: time.step
    levels: all
    expect: 3
    within: 0.15
    reason: >-
      by day 10 each step size has its own turbulent flow, and a loss that is 20% off at one end of the
      range moves the slope by 0.1
  - { kind: entropy, claim: The semi-discrete energy is conserved., at: Section 4.3, expect: conserved }
  # By day 10 a change in the last bit has grown to the size of the flow, so no fixture can hold it.
  - { kind: regression, where: { case: one day } }
controls:
  - { name: the dissipating flux, set: { flux: es, time.end: day / 4 }, where: { case: one day }, fails: order }
paper:
  cases:
    - *day
    - { name: ten days, set: { time.end: 10 * day }, sweep: { time.step: [50, 40, 30, 20, 10] } }
