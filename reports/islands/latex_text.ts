/** Any text as LaTeX that needs no package. The result is ASCII wherever TeX's own fonts have the sign. */

function table(signs: string, write: (sign: string) => string): [string, string][] {
  return [...signs].map((sign) => [sign, write(sign)]);
}

/** Each sign with the command in the same place of a list. */
function commands(
  signs: string,
  names: string,
  write: (name: string) => string,
): [string, string][] {
  const list = names.split(" ");
  return [...signs].map((sign, i) => [sign, write(list[i])]);
}

const inText = (name: string): string => `\\${name}{}`;
const inMaths = (name: string): string => `$\\${name}$`;

const SIGNS = new Map([
  ...table("#$%&_{}", (sign) => `\\${sign}`),
  // After the \\ that ends a row, the first three would be read as its options. The last joins ! and ?.
  ...table("[]*`", (sign) => `{${sign}}`),
  ...commands(
    "\\^~<>|–—‘’“”…¡¿",
    "textbackslash textasciicircum textasciitilde textless textgreater textbar textendash " +
      "textemdash textquoteleft textquoteright textquotedblleft textquotedblright dots " +
      "textexclamdown textquestiondown",
    inText,
  ),
  ...commands("ßæÆœŒøØłŁı§¶£©†", "ss ae AE oe OE o O l L i S P pounds copyright dag", inText),
  ...commands(
    "±∓×÷·≤≥≠≈≡∼∝∫∑∏√∞∂∇∈→←↔‖ℓ•",
    "pm mp times div cdot le ge ne approx equiv sim propto int sum prod surd infty partial nabla " +
      "in to gets leftrightarrow Vert ell bullet",
    inMaths,
  ),
  ...commands(
    "αβγδεϵζηθϑικλμνξπρσςτυφϕχψωΓΔ∆ΘΛΞΠΣΥΦΨΩ",
    "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi " +
      "pi rho sigma varsigma tau upsilon varphi phi chi psi omega Gamma Delta Delta Theta Lambda " +
      "Xi Pi Sigma Upsilon Phi Psi Omega",
    inMaths,
  ),
  ...commands("οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "o A B E Z H I K M N O P T X", (letter) => letter),
  ...table("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", (sign) => `$^{${sign.normalize("NFKC").replace("−", "-")}}$`),
  ...table("₀₁₂₃₄₅₆₇₈₉", (sign) => `$_{${sign.normalize("NFKC")}}$`),
  ...Object.entries({
    "−": "$-$",
    "°": "$^\\circ$",
    "′": "$'$",
    "″": "$''$",
    '"': '\\texttt{"}',
    "⁄": "/",
  }),
]);

/** The combining marks that TeX can set on a letter. */
const ACCENTS = new Map(
  commands(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
    "` ' ^ ~ = u . \" r H v d c",
    (name) => `\\${name}`,
  ),
);

/** A sign with its marks. Undefined where the fonts have nothing like it. */
function written(sign: string): string | undefined {
  if (SIGNS.has(sign) || /^[ -~]$/.test(sign)) return SIGNS.get(sign) ?? sign;
  const [letter, ...marks] = sign.normalize("NFD");
  if (/[a-z]/i.test(letter) && marks.every((mark) => ACCENTS.has(mark))) {
    const base = letter === "i" ? "\\i" : letter;
    return marks.reduce((text, mark) => `${ACCENTS.get(mark)}{${text}}`, base);
  }
  // Such as a ligature, a fraction or a full-width letter.
  const plain = sign.normalize("NFKC"),
    parts = plain === sign ? [undefined] : [...plain].map(written);
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** XeTeX and LuaTeX set such a sign as it is. pdfTeX would stop at it, and gets its number. */
function foreign(text: string): string {
  const numbers = [...text].map((sign) =>
    `U+${sign.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`
  );
  const inert = text.replace(/[\0-\x7f]/g, (sign) => SIGNS.get(sign) ?? sign);
  return `{\\ifdefined\\Umathcode{}${inert}\\else[${numbers.join(" ")}]\\fi}`;
}

export function latexText(text: string): string {
  const tidy = text.toWellFormed().normalize("NFC").replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/\p{Cf}/gu, "");
  let latex = "", strange = "";
  for (const sign of [...tidy.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [], ""]) {
    const known = sign && written(sign);
    if (known === undefined) strange += sign;
    else [latex, strange] = [latex + (strange && foreign(strange)) + known, ""];
  }
  // Two hyphens would be set as one dash.
  return latex.replace(/-(?=-)/g, "-{}");
}
