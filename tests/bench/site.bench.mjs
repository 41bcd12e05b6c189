// The longest task of the page's thread while the site shows a million nodes, with each panel and dialog in turn.
// It is processor time from Chromium's trace, which other programs on the machine disturb far less than the clock.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSite } from "../../scripts/site/build.mjs";
import { launchChromium, serveFolder } from "../support/browser.mjs";
import { timeFreshMemory } from "./fresh-memory.mjs";
import { ms, report } from "./measure.mjs";
import { traceTasks } from "./tasks.mjs";

/** A page that answers within this time counts as responsive (Interaction to Next Paint). */
const RESPONSIVE_MS = 200;
/** The panels that solve many times over take minutes to finish, so they are watched until they first show an answer. */
const FIRST_ANSWERS = { Methods: "tbody tr", "How many": ".curve, .step", "How sure": ".curve", Attributes: ".cross" };

const out = await mkdtemp(join(tmpdir(), "stratacut-bench-"));
await buildSite({ library: "dist", out });
const server = await serveFolder(out);
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
page.setDefaultTimeout(600_000);
await page.goto(server.url);
await page.locator("#quality").waitFor();

// Plain selectors, since finding an element by its role would itself be the longest task.
const press = (text) => page.locator(`:is(button, summary, .fold-title):text-is("${text}"):visible`).first().click();
const drawn = () => page.locator(".figure-frame > *").evaluate((figure) => figure.drawn());
const saving = (selector) => Promise.all([page.waitForEvent("download"), page.locator(selector).click()]);

/** A first call copies the edges and the positions twice in one task: for itself, and for the worker. */
const LOADING = "loading, the figure and Layers";
const COPIED_BYTES = 2 * (8 * 5e6 + 8 * 1e6);

const ACTIONS = {
  async [LOADING]() {
    await page.evaluate(() => {
      location.hash = "#v=1&example=million";
    });
    await page.locator('.title:has-text("1,000,000 nodes")').waitFor();
    await page.locator("#panel .misfits").waitFor();
    await drawn();
  },
  async "selecting a layer"() {
    await page.locator(".layers tbody button").first().click();
    await drawn();
  },
  "the layers as CSV": () => saving('[aria-label="Download CSV: Layers"]'),
  "the misfits as CSV": () => saving('[aria-label="Download CSV: Misfits"]'),
  async "naming a layer"() {
    await press("Edit the figure");
    await page.locator('.layer-style [type="text"]').first().pressSequentially("Top");
    await drawn();
  },
  async "the export dialog"() {
    await press("Export");
    await page.locator("textarea.prose").waitFor();
    await press("Close");
  },
};
for (const [panel, answer] of Object.entries(FIRST_ANSWERS)) {
  ACTIONS[panel] = async () => {
    await press(panel);
    if (panel !== "Attributes") await press("Compute");
    await page.locator("#panel").locator(answer).first().waitFor();
  };
}

// With nearly a layer to each node, the result is itself a million objects, which one task must make and collect.
const UNBOUNDED = "very many layers";
ACTIONS[UNBOUNDED] = async () => {
  await page.evaluate(() => {
    location.hash = "#v=1&example=million&objective=partitioning&penalty=0.01";
  });
  await page.locator('.facts:has-text("Partitioning")').waitFor();
  await page.locator("#panel .layers tbody button").first().waitFor();
  await drawn();
};
ACTIONS["very many layers as CSV"] = ACTIONS["the layers as CSV"];

for (const [name, act] of Object.entries(ACTIONS)) {
  const { longest } = await traceTasks(browser, page, act);
  const copying = name === LOADING ? await page.evaluate(timeFreshMemory, COPIED_BYTES) : 0;
  report(`${name}: longest task`, longest - copying, {
    unit: "ms",
    atMost: name === UNBOUNDED ? undefined : RESPONSIVE_MS,
    detail: copying ? `beside ${ms(copying)} for the new memory of its copies` : "",
  });
}
await browser.close();
server.close();
await rm(out, { recursive: true });
