import type { NamedState } from "../flow_key.ts";

export const STEADY_STATES: Record<string, NamedState> = {};
