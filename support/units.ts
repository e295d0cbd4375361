/** Units as files write them: "m", "US survey foot", "metres below chart datum", "degrees_east". */

const LENGTHS: [RegExp, number][] = [
  [/^(m|met(er|re)s?|mtrs?)$/, 1],
  [/^(km|kilomet(er|re)s?)$/, 1000],
  [/^(dm|decimet(er|re)s?)$/, 0.1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
  [/^(ft|foot|feet)$/, 0.3048],
  [/^(usft|ftus|sft)$/, 1200 / 3937],
  [/^(in|inch(es)?)$/, 0.0254],
  [/^(yd|yards?)$/, 0.9144],
  [/^(fm|ftm|fathoms?)$/, 1.8288],
  [/^(mi|miles?)$/, 1609.344],
  [/^(nmi)$/, 1852],
];

/** Words that may stand beside a unit, to name a datum, a projection or a direction. */
const REMARK =
  /^(-|1|none|[ma]?[sh]l|amsl|asl|m[hl]+w\w*|lat|cd|odn?|nap|ahd|nhn|(navd|ngvd|nad|wgs|egm|etrs|utm|epsg|zone)\d*|\d+[ns]?|[neswxyz]|north|east|positive|negative|up|down|upwards?|downwards?)$/;

/** All that follows one of these describes the datum. */
const DATUM = /\b(above|below|relative|rel|re|wrt|from)\b.*/;

export function isDegrees(unit: string): boolean {
  return /^(°|dd$|(decimal[ _]|arc_?)?deg)/i.test(unit.trim());
}

/** The metres in a unit; NaN if it is no length that is known; nothing if the text names no unit. */
export function metresIn(unit: string): number | undefined {
  const text = unit.toLowerCase().replace(/[_,;:()[\]]/g, " ").replace(DATUM, "")
    .replace(/\b(us[ -]?(survey )?|survey )(ft|foot|feet)\b|\b(ft|foot|feet) us\b/, "usft")
    .replace(/\bnautical miles?\b/, "nmi").replace(/\binternational\b|\bin (?=\w)/, "");
  const words = text.match(/\S+/g) ?? [];
  const metres = words.map((word) => LENGTHS.find(([name]) => name.test(word))?.[1]);
  const at = metres.findIndex(Boolean);
  const multiple = at === 1 && Number(words[0]) > 0 ? Number(words[0]) : undefined;
  if (words.some((word, k) => k !== at && !(multiple && k === 0) && !REMARK.test(word))) return NaN;
  return at < 0 ? undefined : (multiple ?? 1) * metres[at]!;
}
