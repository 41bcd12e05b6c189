// The ladder, and the options that make a figure for a paper.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { seriousFindings, startViewPages } from "../support/view-page.mjs";

const VIEWS = ["line", "circle", "matrix", "ladder"];
const pages = await startViewPages();
const { page, problems } = await pages.open({ viewport: { width: 390, height: 900 } });
after(() => pages.close().then(() => assert.deepEqual(problems, [])));

await page.evaluate(async () => {
  const { solve } = await import("./index.js");
  const ids = ["Ada", "Abe", "Bo", "Bea", "Cy", "Cal"];
  /** Three tiers of two, A over B over C. Each pair across tiers has 10 contests, of which A loses one to B. */
  window.drawContests = async (sign, options, plotOptions) => {
    const links = ids.flatMap((source) =>
      ids.flatMap((target) => {
        const weight = { AB: 9, BA: 1, AC: 10, BC: 10 }[source[0] + target[0]];
        return weight ? [{ source, target, weight }] : [];
      }),
    );
    const nodes = ids.map((id, i) => ({ id, rank: sign * (i + 1), side: i % 2 ? "away" : "home" }));
    window.graph = { directed: true, nodes, links };
    window.result = await solve(graph, { position: "rank", objective: "tiers", ...options });
    await show(plot(graph, result, plotOptions));
  };
  /** Where each text that matches is, as [text, x, y]. */
  window.placesOf = (group, pattern) =>
    inSVG(`${group} text:not([aria-hidden])`)
      .filter(({ textContent }) => pattern.test(textContent))
      .map((text) => [text.textContent, ...["x", "y"].map((axis) => Number(text.getAttribute(axis)))]);
});

const drawContests = (...options) => page.evaluate((options) => drawContests(...options), options);
const words = (...options) => page.evaluate((options) => words(...options), options);
const tip = () => page.locator(".tip > div").allTextContents();
const press = (key) => page.locator(".stage").press(key);

test("the ladder has the top tier on top and the true flows, whichever way the axis and the numbers run", async () => {
  for (const sign of [1, -1]) {
    for (const order of ["ascending", "descending"]) {
      await drawContests(sign, { order });
      const { names, tiers, top, widths } = await page.evaluate(() => ({
        names: placesOf(".names", /./).sort((a, b) => a[2] - b[2] || a[1] - b[1]),
        tiers: placesOf(".axes", /^Tier/).sort((a, b) => a[2] - b[2]),
        top: result.layerOf[0],
        widths: ["down", "up"].map((way) =>
          inSVG(`.flows-${way} [stroke]`).map((arc) => arc.getAttribute("stroke-width")),
        ),
      }));
      assert.equal(names.map(([text]) => text).join(), "Ada,Abe,Bo,Bea,Cy,Cal");
      assert.deepEqual(
        tiers.map(([text]) => text),
        [`Tier ${top}`, "Tier 1", `Tier ${2 - top}`],
      );
      assert.deepEqual(await words(".cuts"), ["76 down", "4 up", "80 down", "0 up"]);
      assert.deepEqual(
        widths.map((side) => side.map((width) => Math.round((40 * width) / widths[0][0]))),
        [[40, 40, 36], [4]],
      );
      await press("ArrowDown");
      assert.equal((await tip())[0], "Ada");
      await press("ArrowRight");
      assert.equal(await page.evaluate(() => shown.value), top);
    }
  }
});

test("a name on the ladder answers the pointer, and zooming in shows more names", async () => {
  await drawContests(1, {});
  const [[, x, y]] = await page.evaluate(() => placesOf(".names", /Bea/));
  await page.locator(".stage").hover({ position: { x: x + 4, y: y - 3 } });
  assert.deepEqual((await tip()).slice(0, 2), ["Bea", "Tier 1"]);
  await page.mouse.move(0, 0);

  await page.evaluate(() => draw({ nodes: 900, directed: true }, { view: "ladder" }));
  const hidden = async () => Number((await words(".names")).find((text) => text.endsWith("more")).match(/\d+/));
  const before = await hidden();
  await press("+");
  assert.ok((await hidden()) < before);
});

test("the line and the matrix both run from low to high, as do the arrow keys, under either numbering", async () => {
  for (const order of ["ascending", "descending"]) {
    for (const view of ["line", "matrix"]) {
      await drawContests(1, { order }, { view });
      const labels = await page.evaluate(() => placesOf(".axes", /^Tier/).sort((a, b) => a[1] - b[1]));
      const rising = order === "ascending" ? [0, 1, 2] : [2, 1, 0];
      assert.deepEqual(
        labels.map(([text]) => Number(text[5])),
        rising,
        view,
      );
      for (const layer of rising) {
        await press("ArrowRight");
        assert.equal(await page.evaluate(() => shown.value), layer);
      }
      assert.ok((await words(".legend")).includes(`Tier ${rising[0]}: rank 1 to 2 (2 nodes)`));
    }
  }
});

test("a result's figure gives the defaults, and options override them", async () => {
  const figure = {
    version: 1,
    title: "Kept",
    positionLabel: "Seed",
    layerNames: ["Low"],
    layerColors: ["", "#123456"],
  };
  for (const view of VIEWS) {
    await drawContests(1, {});
    const svg = await page.evaluate(
      async (figure) => {
        await show(plot(graph, { ...result, figure }, { title: "Given" }));
        return shown.toSVG();
      },
      { ...figure, view, size: "two-columns", caption: false },
    );
    assert.match(await page.getByRole("img").getAttribute("aria-label"), new RegExp(view));
    assert.match(svg, /^<svg [^>]*width="504.57pt".*<title>Given.*#123456.*Seed/s);
    assert.match((await words("")).join("|"), /^Given\|.*Low/);
    assert.deepEqual(await words(".caption"), []);
    assert.match(
      await page.evaluate(() => shown.toSVG({ width: 500, caption: true })),
      /^<svg [^>]*width="500".*"caption"/s,
    );
  }
});

test("a size for print is white and has 309 pixels to the inch, and maxHeight stays on the page", async () => {
  await page.emulateMedia({ colorScheme: "dark" });
  await drawContests(1, {}, { view: "line", maxHeight: 200 });
  const { ground, width, heights } = await page.evaluate(async () => ({
    ground: inSVG("svg > path", { size: "one-column" })[0].getAttribute("fill"),
    width: (await createImageBitmap(await shown.toPNG(undefined, { size: "one-column" }))).width,
    heights: [shown.querySelector("canvas").height, Number(inSVG("clipPath rect")[0].getAttribute("height"))],
  }));
  await page.emulateMedia({ colorScheme: "light" });
  assert.deepEqual([ground, Math.ceil(width / (86 / 25.4)), heights[0]], ["#ffffff", 309, 200]);
  assert.ok(heights[1] > 200);
});

test("on a phone a title breaks between words, or after the signs in a file's name", async () => {
  const title = "Hiring in ComputerScience_edgelist_with_gender_and_rank_of_each_hire_2011.txt";
  await drawContests(1, {}, { title });
  for (const lines of [(await page.locator(".title").textContent()).split("\n"), await words(".title")]) {
    assert.ok(lines.length === 2 && lines[0].endsWith("_") && lines.join("") === title, `${lines}`);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("doubts of the graph and the result go into the caption, and stay in the description without one", async () => {
  const [caption, description] = await page.evaluate(async () => {
    const { graph, result } = layeredCase();
    const doubt = { code: "a", message: "Set x.", plain: "Half the rows were skipped.", doubt: true };
    graph.notices = [doubt, { code: "b", message: "A record." }];
    result.notices = [doubt, { code: "c", message: "The axis sits on one node.", doubt: true }];
    await show(plot(graph, result));
    return [words(".caption").join(" "), inSVG("desc", { caption: false })[0].textContent];
  });
  assert.match(caption, /\. Caution: Half the rows were skipped\. The axis sits on one node\.$/);
  assert.equal(description, caption);
});

test("nodes take their attribute's colours, which the key explains", async () => {
  for (const view of VIEWS) {
    await drawContests(1, {}, { view, colorBy: "side" });
    assert.match((await words(".legend")).join("|"), /side:\|home\|away/);
    const drawn = await page.evaluate(() =>
      inSVG(":is(.nodes, .names) path[fill]").map((path) => path.getAttribute("fill")),
    );
    const key = await page.evaluate(() => inSVG('.legend path[d*="a4 4"]').map((path) => path.getAttribute("fill")));
    assert.deepEqual([...new Set(drawn)].filter((fill) => fill !== "#ffffff").sort(), key.sort(), view);
  }
  const keys = await page.evaluate(async () => {
    const { graph, result } = layeredCase({ nodes: 101 });
    graph.attributes.age = Float64Array.from(graph.ids, (_, node) => node || Number.NaN);
    graph.attributes.town = graph.ids.map((_, node) => "aaabbcdefghij"[node % 13]);
    const keys = [];
    for (const colorBy of ["age", "town"]) {
      await show(plot(graph, result, { colorBy }));
      keys.push([...shown.shadowRoot.querySelectorAll(".key .dot")].map((entry) => entry.textContent));
    }
    return keys;
  });
  assert.deepEqual(keys[0], ["1 to 20", "21 to 40", "41 to 60", "61 to 80", "81 to 100", "No value"]);
  assert.deepEqual([...keys[1].slice(0, 2), keys[1][8]], ["a", "b", "2 others"]);
});

test("a late verdict gives the figure that it would have given at once, and keeps what the reader did", async () => {
  const assessment = { finding: "gradient", support: "strong", cuts: [], notices: [] };
  const picture = () => page.evaluate(() => shown.toSVG());
  for (const view of VIEWS) {
    await drawContests(1, {}, { view, assessment, selected: 1 });
    await page.getByRole("searchbox").fill("Bea");
    await page.locator(".tip").waitFor();
    const atOnce = await picture();
    await page.evaluate(() => shown.setAssessment(null));
    assert.notEqual(await picture(), atOnce, view);
    await page.evaluate((assessment) => shown.setAssessment(assessment), assessment);
    assert.equal(await picture(), atOnce, view);
    assert.deepEqual(
      [await page.getByRole("searchbox").inputValue(), await page.evaluate(() => shown.value)],
      ["Bea", 1],
    );
  }
});

test("a graph of middling size has its nodes at once, and its edges later", async () => {
  const [early, busy, late] = await page.evaluate(async () => {
    const { planted, solve } = await import("./index.js");
    const graph = await planted({ n: 10_000, pIn: 25e-4, pOut: 2.5e-4 });
    const figure = document.body.appendChild(plot(graph, await solve(graph), { view: "line" }));
    const inked = () => {
      const canvas = figure.querySelector("canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((alpha, i) => i % 4 === 3 && alpha > 128).length;
    };
    await figure.drawn({ edges: false });
    const first = [inked(), figure.getAttribute("aria-busy")];
    await figure.drawn();
    figure.remove();
    return [...first, inked()];
  });
  assert.equal(busy, "true");
  assert.ok(early > 3000 && late > 1.5 * early, `${early} and ${late} pixels`);
});

test("each view draws a cut's interval from its lowest node to its highest", async () => {
  const intervals = [{ above: 3, below: 2, low: 2, high: 4 }];
  for (const view of VIEWS) {
    await drawContests(1, {}, { view });
    assert.deepEqual(await page.evaluate(() => inSVG(".intervals").length), 0);
    const { bar, dots } = await page.evaluate((intervals) => {
      shown.setIntervals(intervals);
      const numbers = (path) =>
        path
          .getAttribute("d")
          .match(/-?[\d.]+/g)
          .map(Number);
      const dots = inSVG(".nodes path:not([fill='#ffffff'])").map(numbers);
      return { bar: inSVG(".intervals [stroke]")[0].getAttribute("d"), dots: dots.map(([x, , r]) => x + r) };
    }, intervals);
    assert.ok((await words(".legend")).includes("95% interval of a cut"), view);
    if (view === "ladder") assert.ok((await words(".cuts")).includes("95%: 2 to 4"));
    if (view !== "line") continue;
    const caps = bar.split("M").slice(2).map(Number.parseFloat);
    assert.ok(Math.abs(caps[0] - dots[1]) < 0.1 && Math.abs(caps[1] - dots[3]) < 0.1, `${caps} against ${dots}`);
  }
});

test("an interval that passes zero goes the short way round the circle", async () => {
  const heights = await page.evaluate(async () => {
    const graph = { nodeCount: 12, directed: false, source: [0, 11], target: [1, 10] };
    const position = Array.from({ length: 12 }, (_, hour) => hour);
    const result = await (await import("./index.js")).solve(graph, { position, period: 12, layers: 2 });
    await show(plot(graph, result, { intervals: [{ above: 0, below: 11, low: 10, high: 1 }] }));
    const path = inSVG(".intervals [stroke]")[0].getAttribute("d");
    return [...path.matchAll(/ ([\d.]+)/g)].map(([, y]) => Number(y));
  });
  assert.ok(heights.length > 8 && Math.max(...heights) < 130, `${heights}`);
});

test("a zoom passes to the next figure of the same picture and axis, and to no other", async () => {
  await drawContests(1, {}, { view: "line" });
  await press("+");
  const zooms = await page.evaluate(async () => {
    const { zoom } = shown;
    const elsewhere = { ...result, settings: { position: [] } };
    const others = [plot(graph, result, { zoom }), plot(graph, elsewhere, { zoom, view: "line" })];
    await show(plot(graph, result, { zoom, view: "line" }));
    return [...others, shown].map((figure) => figure.zoom.k);
  });
  assert.deepEqual(zooms, [1, 1, 2]);
  await press("+");
  assert.equal(await page.evaluate(() => shown.zoom.k), 4);
});

test("axe finds nothing serious in a ladder with a title, a key and intervals", async () => {
  for (const theme of ["light", "dark"]) {
    await drawContests(
      1,
      {},
      { theme, title: "Contests", colorBy: "side", intervals: [{ above: 3, below: 2, low: 2, high: 4 }] },
    );
    assert.deepEqual(await seriousFindings(page), []);
  }
});
