import assert from "node:assert/strict";
import { Source } from "../../harness/plan/source.ts";
import { withFile } from "../input_files.ts";

/** In a code page of one byte to a letter. */
function encoded(text, page) {
  const table = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => table.indexOf(letter));
}

const read = (bytes) => withFile(bytes, (path) => new Source(path));

Deno.test("a title in Windows-1252 is read", () => {
  const titles = [
    "Écoulement à 20 °C – l’Œil",
    "Größe in m³/s, “été”",
    "Simulação do año",
    "Øresund ± 5 µm",
  ];
  for (const title of titles) {
    assert.equal(read(encoded(`title: ${title}\n`, "windows-1252")).data.title, title);
  }
});

Deno.test("a title in another code page is refused at its line, and a comment loses its letters", () => {
  const titles = [
    ["Озеро в покое", "windows-1251"],
    ["озеро", "koi8-r"],
    ["Λίμνη", "windows-1253"],
    ["Jezioro Łebsko, przepływ", "windows-1250"],
    ["Přehradní nádrž", "windows-1250"],
    ["Kıyı akışı", "windows-1254"],
    ["Größe der Brücke", "macintosh"],
  ];
  for (const [title, page] of titles) {
    assert.throws(
      () => read(encoded(`id: a\ntitle: "# ${title}"`, page)),
      /:2: .*save .* as UTF-8/,
    );
    const { data, text } = read(encoded(`id: a # ${title}`, page));
    assert.deepEqual([data, /[^\0-\x7f\ufffd]/.test(text)], [{ id: "a" }, false]);
  }
  const shiftJis = Uint8Array.of(...new TextEncoder().encode("title: "), 0x92, 0xc3, 0x94, 0x67);
  assert.throws(() => read(shiftJis), /UTF-8/);
});
