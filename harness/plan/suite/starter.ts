/** What `stillwater new suite FILE` writes. */

export const SUITE_STARTER = `# A code, described for the standard suite. Run it with:
#   stillwater suite THIS_FILE --allow-commands
name: mycode

# No shell reads these. Paths are relative to this file.
# build: [cc, -O2, -o, mycode, mycode.c, -lm] # once, beside this file
run: [./mycode] # for each case and grid, in a fresh folder
# env: { OMP_NUM_THREADS: 1 }
# timeout: 60 # seconds, for one run

# In its folder the code finds the problem:
#   case.json     name, gravity, domain, cells, end, times, boundary, friction, rain
#   initial.csv   a header, then a row for each cell, x fastest: x,b,h,hu or x,y,b,h,hu,hv
# For a code that reads a deck and tables of its own, these write them:
# inputs:
#   deck.txt: { template: deck.txt } # with formulas such as {{nx}} in it
#   bed.dat: { columns: [x, b] }
# boundary: { wall: 1, outflow: 2, periodic: 3 } # the deck's words for them

# It writes a table with a header, and a row for each cell at each of the times:
# t,x,h,hu or t,x,y,h,hu,hv. The manual shows how to read other layouts, NetCDF and VTK.
output: { solution: solution.csv }

# This picks the cases, and what is asked in them. What it leaves out, the code cannot do.
can:
  dimensions: [1] # with [2] alone, the cases on a line run on a strip
  order: 1 # on smooth flows, in space and time together
  values: means # or points
  boundaries: [wall, periodic, outflow] # also given (a discharge or a level), exact (a table in time)
  # dry: true
  # friction: [manning, linear]
  # rain: true
  # keeps: [mass-at-shores, energy] # always reported, but asked only if listed here

# size: 0.5 # half as many cells along each axis, for a slow code
`;
