/** The scripts of every page. Each page can be read without them. */

import { chartIsland } from "./chart.ts";
import { filterIsland } from "./filter.ts";
import { sheetIsland } from "./player.ts";
import { tableIsland } from "./table.ts";

document.querySelectorAll<HTMLElement>("figure.table").forEach(tableIsland);
document.querySelectorAll<HTMLFormElement>("form.filter").forEach(filterIsland);
document.querySelectorAll<HTMLElement>("figure.chart").forEach(chartIsland);
document.querySelectorAll<HTMLElement>("ol.sheet").forEach(sheetIsland);

// Paper cannot be unfolded.
let folded: HTMLDetailsElement[] = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll<HTMLDetailsElement>("details:not([open])")];
  for (const details of folded) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of folded) details.open = false;
});
