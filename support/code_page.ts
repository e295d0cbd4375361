/**
 * Text that is not Unicode does not say which code page it is in. It is read as Windows-1252, and
 * believed only where that gives words which a language of Western Europe could have.
 */

/** The letters beyond ASCII of French, German, Spanish, Portuguese, Italian and Catalan, and so on. */
const ALPHABETS = [
  "àâæçéèêëîïôœùûü",
  "äöüß",
  "áéíñóúü",
  "áâãàçéêíóôõú",
  "àèéìíïòóùç",
  "åäöé",
  "æøåé",
];

/** Signs that stand beside words or numbers, but not between two letters. */
const SIGNS = /^[\u00a0¡¿§©®«»°±²³µ·×÷¼½¾€£–—‘’‚“”„…•™ºª]$/;
const BETWEEN_LETTERS = /[a-z][^\0-\x7f\p{L}\u00a0·×°–—’…][a-z]/iu;

function isWestern(word: string): boolean {
  const foreign = [...word].filter((character) => character > "\x7f" && !SIGNS.test(character));
  const letters = foreign.map((letter) => letter.toLowerCase());
  if (!ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)))) {
    return false;
  }
  // Another script turns into little but accented letters and signs, or into signs within a word.
  const unquoted = word.replace(/^[«“‘„¿¡]|[»”’“]$/g, "");
  const beyond = unquoted.match(/[^\0-\x7f]/g)?.length ?? 0;
  const latin = word.match(/[a-z]/gi)?.length ?? 0;
  if (letters.length > 0 && beyond > latin + 1) return false;
  return !BETWEEN_LETTERS.test(word) && !/[Ã-Å][\x80-\xbf]|[à-ÿ][À-Þ]/.test(word);
}

/** Whether text that was read as Windows-1252 shows signs of being in another code page. */
export function isGarbled(text: string): boolean {
  return !text.split(/[\s/,;:()-]/).every(isWestern);
}
