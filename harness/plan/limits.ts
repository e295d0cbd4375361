/** Size limits. Each is checked before the work that it guards. Formulas have theirs in `formula/`. */

export const MAX_FILE_BYTES = 2 ** 20;
export const MAX_NESTING = 32;
/** YAML aliases, counted with the aliases that they hold in turn. */
export const MAX_ALIASES = 100;
/** Runs of one experiment, without its controls. */
export const MAX_RUNS = 2000;
export const MAX_STEPS = 1e9;
