title: Four formulas read literally
source: { paper: careaga-et-al, at: "Equations (21), (36), (50) and (B.1)" }
description: >-
  Each run takes one formula as it is printed, on seeded random states. Every other experiment has them
  as the proofs need them.
solver: moments
setup:
  mesh: { domain: [0, 1], cells: 1 }
  initial: { h: 1 }
  probes: []
  identities: true
  time: { end: 0 }
sweep:
  variant: [none, printed-entropy-flux, printed-fluctuation, printed-hessian, printed-tensor]
checks:
  - name: entropy flux
    kind: identity
    at: Equation (21)
    claim: The energy equation holds with the flux (21).
    where: { variant: printed-entropy-flux }
    of: entropy-flux
    differs:
      kind: misprint
      reason: Its last term divides by 2i + 1, which the tensors with a tilde hold already.
      instead:
        kind: identity
        claim: It holds with that factor taken once, as in (17).
        where: { variant: none }
        of: entropy-flux
  - name: fluctuations
    kind: identity
    at: Equation (36)
    claim: With (36) for both fluctuations, they are conservative along the straight path.
    where: { variant: printed-fluctuation }
    of: path-conservation
    differs:
      kind: misprint
      reason: (36) is the left-going fluctuation alone.
      instead:
        kind: identity
        claim: They are with (34).
        where: { variant: none }
        of: path-conservation
  - name: inverse Hessian
    kind: identity
    at: Equation (50)
    claim: The matrix of (50) is the inverse of the Hessian.
    where: { variant: printed-hessian }
    of: inverse-hessian
    differs:
      kind: misprint
      reason: The first entry of z is printed as 1.
      instead:
        kind: identity
        claim: It is with 0 there, as in the authors' code.
        where: { variant: none }
        of: inverse-hessian
  - name: tensors
    kind: identity
    at: Equation (B.1)
    claim: The tensor A that (B.1) gives obeys (18).
    where: { variant: printed-tensor }
    of: tensors
    differs:
      kind: misprint
      reason: (B.1) holds for the tensors with a tilde alone.
      instead:
        kind: identity
        claim: The tensor A of (5) does.
        where: { variant: none }
        of: tensors
