printf 't,x,h,hu\n0,0.25,%s,0\n0,0.75,%s,0\n1,0.25,%s,0\n1,0.75,%s,0\n' "$1" "$1" "$1" "$1" > solution.csv
printf 't,mass,energy\n0,%s,11\n1,%s,11\n' "$1" "$1" > series.csv
printf '{"own": {"cells": %s}}\n' "$2" > metrics.json
