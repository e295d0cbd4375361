# Gerris (Popinet), as Debian packages it: apt-get install gerris libgfs-dev
#
#     stillwater suite examples/gerris/gerris.yaml --allow-commands
name: gerris
run: [gerris2D, river.gfs]
# It links Open MPI, which these keep to the one process.
env: { OMPI_MCA_btl: self, OMPI_MCA_pml: ob1, OMPI_MCA_ess_singleton_isolated: 1 }
timeout: 120
can:
  dimensions: [1, 2]
  order: 2
  values: means
  dry: true
  boundaries: [wall, periodic, outflow, given, exact]
  friction: [manning, linear]
  rain: true

# P is the depth, U and V are the discharges, and Zb is the bottom.
boundary:
  wall: Boundary
  outflow: Boundary { BcNeumann {{#if axis == 1}}U{{#else}}V{{/if}} 0 }
  discharge: Boundary { BcDirichlet {{#if axis == 1}}U{{#else}}V{{/if}} {{inward * discharge}} }
  level: |-
    Boundary {
        BcDirichlet P {{h}}
        BcNeumann {{#if axis == 1}}U{{#else}}V{{/if}} 0
      }
  supercritical: |-
    Boundary {
        BcDirichlet P {{h}}
        BcDirichlet {{#if axis == 1}}U{{#else}}V{{/if}} {{inward * discharge}}
      }
  exact: |-
    Boundary {
        BcDirichlet P {{side}}-h.cgd
        BcDirichlet U {{side}}-hu.cgd
      }

# Gerris interpolates in its Cartesian grid files, whose last coordinate runs fastest.
inputs:
  river.gfs: { template: river.gfs }
  b.cgd:
    columns: [b]
    ghosts: 1
    transpose: true
    header: &grid |
      {{#if dimension == 1}}
      1 x
      {{mx}}
      {{xs}}
      {{#else}}
      2 x y
      {{mx}} {{my}}
      {{xs}}
      {{ys}}
      {{/if}}
  h.cgd: { columns: [h], ghosts: 1, transpose: true, header: *grid }
  hu.cgd: { columns: [hu], ghosts: 1, transpose: true, header: *grid }
  hv.cgd: { columns: [hv], ghosts: 1, transpose: true, header: *grid }
  left-h.cgd: { columns: [h], at: left, header: &time "1 t\n{{rows}}\n{{ts}}" }
  left-hu.cgd: { columns: [hu], at: left, header: *time }
  right-h.cgd: { columns: [h], at: right, header: *time }
  right-hu.cgd: { columns: [hu], at: right, header: *time }

output:
  solution:
    files: stdout
    time: { line: '^# 1:x .* (\S+)$' }
    columns: { x: 1, y: 2, b: 4, h: 5, hu: 6, hv: 7 }
