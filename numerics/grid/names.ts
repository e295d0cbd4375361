/** What the names of columns and variables say: which axis, in which unit, in which direction. */

import { metresIn } from "../../support/units.ts";

const LONGITUDE = /^(lon|long|lng|longitude)$/;
const AXES = {
  x: /^((utm|coord|pos)?x(c|x|coord|pos|utm)?|r?lon|long|lng|longitude|east(ings?)?|utme|rechtswert)$/,
  y: /^((utm|coord|pos)?y(c|y|coord|pos|utm)?|r?lat|latitude|north(ings?)?|utmn|hochwert)$/,
};

const BRACKETS = /[([]([^()[\]]*)[)\]]/;

/** "POINT_X", "pointX" and "point x (m)" all have the words "point" and "x". */
export function wordsOf(name: string): string[] {
  return name.replace(BRACKETS, "").replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase()
    .match(/\p{L}+/gu) ?? [];
}

/** Which coordinate a word such as "lon" or "northing" stands for, if either. */
export function axisOfWord(word = ""): "x" | "y" | undefined {
  return (["x", "y"] as const).find((axis) => AXES[axis].test(word));
}

/** As `axisOfWord`, for the first such word in a name. */
export function axisNamed(name: string): "x" | "y" | undefined {
  return wordsOf(name).map(axisOfWord).find(Boolean);
}

export function isLongitudeName(name: string): boolean {
  return LONGITUDE.test(wordsOf(name).find(axisOfWord) ?? "");
}

/** The unit in "z (ft)", "depth_m" or "Elevation in US survey feet". */
export function unitInName(name: string): string | undefined {
  const words = wordsOf(name);
  const endings = words.slice(1).map((_, k) => words.slice(k + 1).join(" "));
  const ending = endings.find((text) => metresIn(text)! > 0), inBrackets = BRACKETS.exec(name)?.[1];
  return inBrackets && metresIn(inBrackets) !== undefined ? inBrackets : ending;
}

/** Whether a description such as "depth below chart datum" says that values are positive down. */
export function saysDown(text: string): boolean {
  const plain = text.toLowerCase().replaceAll("_", " ");
  if (/positive\W*down|down(wards?)?\W*positive/.test(plain)) return true;
  return /\bbelow\b/.test(plain) && !/above|negative|positive\W*up|elev|height/.test(plain);
}
