/** Labels made short enough for a legend or a column. */

/** Takes out of several runs' labels the parts that all of them have. */
export function factored(
  labels: readonly string[],
): { common: string; own(label: string): string } {
  const distinct = [...new Set(labels)].map((label) => label.split(", "));
  const shared = distinct.length < 2
    ? []
    : distinct[0].filter((part) => distinct.every((parts) => parts.includes(part)));
  const own = (label: string): string =>
    label.split(", ").filter((part) => !shared.includes(part)).join(", ") || label;
  return { common: shared.join(", "), own };
}

/** The parts that there are, with a semicolon between them. */
export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("; ");
}
