import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publish } from "../../reports/mod.ts";
import { exists } from "../../support/files.ts";
import { scratch } from "../experiment.ts";
import { testNeeding } from "../needs.ts";
import { isInstalled } from "../tools.ts";
import { compileLatex } from "./latex.ts";
import { BENCHMARKS, filesIn, MARKUP, sampleResults } from "./sample.ts";

const executablePath = (Deno.env.get("PATH") ?? "").split(delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name))
  )
  .find(exists);

const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"];

/** The share of each chart's pixels that are coloured, as a curve's are and an axis's are not. */
function colouredShares(canvases) {
  return canvases.map((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, 0.7 * canvas.height);
    let coloured = 0;
    for (let i = 0; i < data.length; i += 4) coloured += Math.abs(data[i] - data[i + 2]) > 60;
    return 4 * coloured / data.length;
  });
}

/** What each LaTeX button of a page would save. A browser allows only a few downloads in a row. */
async function latexDownloads() {
  const files = [];
  URL.createObjectURL = (blob) => (files.push(blob.text()), "");
  HTMLAnchorElement.prototype.click = () => {};
  for (const button of document.querySelectorAll("button[aria-label*=LaTeX]")) button.click();
  await new Promise((resolve) => setTimeout(resolve));
  return Promise.all(files);
}

testNeeding(
  "Chromium and pdflatex",
  executablePath && isInstalled("pdflatex"),
  "the report works in a browser, from file://",
  async (t) => {
    const [{ chromium }, { default: axe }] = [
      await import("playwright-core"),
      await import("axe-core"),
    ];
    using out = scratch();
    out.write("a b/benchmarks.json", JSON.stringify(BENCHMARKS));
    const folder = join(out.path, "a b"), base = `${pathToFileURL(folder)}/`;
    await publish(await sampleResults(), folder);

    const args = QUIET.map((what) => `--disable-${what}`);
    await using browser = await chromium.launch({ executablePath, args });
    const page = await browser.newPage(), complaints = [];
    page.setDefaultTimeout(120_000);
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("dialog", (dialog) => (complaints.push("a dialog"), dialog.dismiss()));
    page.on("requestfailed", (request) => complaints.push(`failed: ${request.url()}`));
    page.on(
      "request",
      (request) => request.url().startsWith(base) || complaints.push(request.url()),
    );

    for (const file of filesIn(folder).filter((name) => /(?<!broken)\.html$/.test(name))) {
      await t.step(`${file} is drawn, fits, and is accessible in light and in dark`, async () => {
        for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
          await page.emulateMedia({ colorScheme });
          await page.setViewportSize({ width, height: 800 });
          await page.goto(base + file);
          const shares = await page.locator("canvas").evaluateAll(colouredShares);
          assert.equal(shares.length, await page.locator("figure.chart").count());
          assert.ok(shares.every((share) => share > 1e-4), `coloured shares ${shares}`);
          assert.ok(
            await page.evaluate(() => [...document.images].every((one) => one.naturalWidth)),
          );
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
          await page.evaluate(axe.source);
          const { violations } = await page.evaluate(
            "axe.run({ preload: false, resultTypes: ['violations'] })",
          );
          assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
        }
      });
    }

    await t.step("the search, the choices and the matrix filter the experiments", async () => {
      await page.goto(`${base}index.html`);
      const listed = () => page.locator(".experiments tbody tr:visible small").allTextContents();
      await page.getByRole("searchbox").fill("third ORDER");
      assert.deepEqual(await listed(), ["wave"]);
      await page.locator(".matrix a[data-property=well-balancing]").click();
      assert.deepEqual(await listed(), ["markup"]);
      await page.getByLabel("Filter by verdict").selectOption("pass");
      assert.deepEqual(await listed(), []);
    });

    await t.step("print is light and unfolded, even from a dark screen", async () => {
      await page.goto(`${base}report/experiments/wave.html`);
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      await page.emulateMedia({ media: "print" });
      assert.equal(
        await page.evaluate("getComputedStyle(document.body).backgroundColor"),
        "rgb(255, 255, 255)",
      );
      assert.ok(await page.locator(".listing").isVisible());
      assert.ok(
        (await page.locator("canvas").evaluateAll(colouredShares)).every((share) => share > 1e-4),
      );
      await page.emulateMedia({ media: "screen" });
    });

    await t.step("tables and charts download, and a user's text stays text", async () => {
      await page.goto(`${base}report/experiments/markup.html`);
      assert.equal(await page.locator("h1").textContent(), MARKUP);
      const saved = async (name) => {
        const download = page.waitForEvent("download");
        await page.getByRole("button", { name }).first().click();
        return Deno.readTextFileSync(await (await download).path());
      };
      assert.match(
        await saved("as CSV: Measured"),
        /^Run,.*\r\n"'=1\+1 .*",Largest change in depth drift.h.linf,0\.\d{12}/,
      );
      assert.match(await saved("as LaTeX: Measured"), /\\& \\\$\\textbackslash\{\}input\\\{x\\\}/);
      assert.match(await saved("as CSV: Mass"), /^Curve,t,.*\r\n"'=1\+1 .*",0,0\r\n/);
      assert.match(await saved("as PNG"), /^.PNG/);
    });

    await t.step("a map and a profile are played from the keyboard", async () => {
      const pictures = {
        markup: () => page.locator(".frame-now").getAttribute("src"),
        wave: () => page.locator("figure:has(.player) canvas").evaluate((one) => one.toDataURL()),
      };
      for (const [name, picture] of Object.entries(pictures)) {
        await page.goto(`${base}report/experiments/${name}.html`);
        const slider = page.getByRole("slider"), time = () => slider.getAttribute("aria-valuetext");
        const end = await picture();
        await slider.press("Home");
        assert.deepEqual([await time(), await picture() === end], ["t = 0", false]);
        await slider.press("Shift+Tab");
        await page.keyboard.press("Space");
        await page.locator("input[aria-valuetext='t = 0.05']").waitFor();
        assert.ok(
          await picture() === end && await page.getByRole("button", { name: "Play" }).isVisible(),
        );
        const paused = await page.locator(".player button").evaluate(async (button) => {
          button.click();
          const said = button.textContent;
          button.click();
          await new Promise((resolve) => setTimeout(resolve, 600));
          return said;
        });
        assert.deepEqual([paused, await time()], ["Pause", "t = 0"]);
      }
    });

    await t.step("every table that downloads as LaTeX compiles", async () => {
      const tables = [];
      for (const file of ["experiments/markup", "experiments/wave", "papers/wintermeyer-2019"]) {
        await page.goto(`${base}report/${file}.html`);
        tables.push(...await page.evaluate(latexDownloads));
      }
      assert.ok(tables.length >= 8 && tables.every((text) => text.startsWith("\\begin{tabular}")));
      compileLatex(tables);
    });

    assert.deepEqual(complaints, []);
  },
);
