title: A perturbed lake returns to rest
source: { paper: careaga-et-al, at: "Example 4, Figures 4 and 5" }
description: >-
  The paper's scheme (WB), and the same with Rusanov's dissipation between elements and subcells (NWB).
  The series unevenness is the lake-at-rest error of Figure 5, the mean of |h + b - 1.75|. The quick
  profile ends at t = 100, before the moments of the NWB scheme have grown.
solver: moments
setup:
  gravity: 9.812
  moments: 2
  degree: 1
  mesh: { domain: [-4, 4], cells: 64 }
  sampling: nodal # as in the authors' code: both nodes of an interface take the same value
  constants: { kick: "if(abs(x) > 1, 0, if(x < 0, -1e-3, 1e-3))" } # (55)
  bottom: exp(-x^2 / 2)
  initial: { surface: 1.75, u: kick, a1: kick, a2: kick }
  shock_capturing: true
  time: { end: 100, cfl: 0.9, samples: 200 }
cases:
  - name: WB
  - { name: NWB, set: { flux: lax-friedrichs } }
checks:
  - kind: entropy
    claim: The entropy of the well-balanced scheme never rises.
    where: &wb { case: WB }
    expect: decays
  - name: dying away
    kind: bound
    at: Figure 4
    property: well-balancing
    claim: The well-balanced scheme damps the perturbation.
    where: *wb
    holds: final.unevenness < highest.unevenness / 10 and max(final.u.max, -final.u.min) < 1e-4
    reason: our thresholds are a tenth of the wave that the perturbation raises, and of the perturbation
  - name: back at rest
    kind: bound
    profile: paper
    at: Figure 4
    property: well-balancing
    claim: At t = 8000 the surface is level and the mean velocity has vanished.
    where: *wb
    holds: final.unevenness < 1e-10 and max(final.u.max, -final.u.min) < 1e-10
    reason: half a million steps, each with a rounding of 2e-16
  - name: the moments at rest
    kind: bound
    profile: paper
    at: Figure 4
    property: well-balancing
    claim: Where each element takes its own side of the jumps in (55), the moments vanish too.
    where: { case: WB with sharp jumps }
    holds: max(final.a1.max, -final.a1.min, final.a2.max, -final.a2.min) < 1e-10
    reason: as for the surface
  - name: the remainder with nodal data
    kind: bound
    profile: paper
    at: Beyond the paper
    claim: With the nodal data of the authors' code the first moment levels out at the mean that it starts with.
    where: *wb
    holds: max(abs(final.a1.min * initial.h.integral / initial.ha1.integral - 1), abs(final.a1.max * initial.h.integral / initial.ha1.integral - 1)) < 0.01
    reason: >-
      both nodes at x = 0 take one sign, which leaves a net moment of 8e-6. The terms that do not conserve it are
      quadratic in a perturbation of 1e-3
  - name: a false wave
    kind: bound
    property: well-balancing
    claim: The NWB scheme gains entropy, and leaves the surface more uneven than the perturbation could.
    where: &nwb { case: NWB }
    holds: change.entropy.integral > 0 and final.unevenness > 1e-3
    reason: a velocity of 1e-3 raises a wave of 1e-3 sqrt(h / g), which is 4e-4 at most
  - name: another solution
    kind: bound
    profile: paper
    claim: The moments of the NWB scheme grow until the solution is another altogether.
    where: *nwb
    holds: final.unevenness > 0.1 and max(final.a1.max, -final.a1.min) > 1
    reason: a thousand times the perturbation, and a tenth of the depth
  - name: the time of the rise
    kind: bound
    profile: paper
    at: Figure 5
    claim: The error of the NWB scheme stays on its plateau until shortly before t = 8000.
    where: { case: NWB until t = 3000 }
    holds: highest.unevenness < 0.02
    reason: four times the height of the plateau
    differs:
      kind: unresolved
      reason: >-
        The rise comes near t = 2000. The time may be a misprint, since the paper goes on to speak of
        later times, and shows t = 8000 as one of them.
      instead:
        kind: compare
        claim: It is still on its plateau at t = 1000, and has left it by t = 3000.
        where: { case: [NWB until t = 1000, NWB until t = 3000] }
        runs: { early: { case: NWB until t = 1000 }, late: { case: NWB until t = 3000 } }
        holds: early.highest.unevenness < 0.02 < late.final.unevenness
        reason: the same threshold as for the claim
  - { kind: conserves, claim: Both conserve mass., of: [h] }
  - { kind: regression, profile: quick }
  # The late growth of the other scheme is an instability, which no fixture can pin down.
  - { name: regression of WB, kind: regression, profile: paper, where: *wb }
controls:
  - { name: Rusanov's dissipation, set: { flux: lax-friedrichs, time.end: 1 }, fails: entropy }
plots:
  - { of: [surface, u, a1, a2], title: Figure 4 }
paper:
  setup: { time: { end: 8000 } }
  cases:
    - name: WB
    - { name: NWB, set: { flux: lax-friedrichs } }
    - { name: WB with sharp jumps, set: { sampling: inside, time.end: 1000 } }
    - { name: NWB until t = 1000, set: { flux: lax-friedrichs, time.end: 1000 } }
    - { name: NWB until t = 3000, set: { flux: lax-friedrichs, time.end: 3000 } }
