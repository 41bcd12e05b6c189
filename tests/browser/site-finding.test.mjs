// From a file to a finding: the first suggestion, the headline, and the verdict.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assess, planted, posterior, readResult, significance, solve, suggest } from "stratacut";
import { headline as inWords } from "stratacut/view";
import {
  eventually,
  firstSuggestion,
  graphOf,
  headline,
  numberIn,
  PLANTED_MODEL,
  SMALL_EXAMPLE,
  useSite,
} from "../support/site.mjs";

const site = useSite();
const finding = (user) => user.page.locator(".finding");
const readings = (user) => user.page.locator(".reading");

function filesOf(edges, count, columns) {
  const row = (node) => [`n${node}`, ...Object.values(columns).map((column) => column(node))].join();
  return {
    "edges.csv": ["source,target", ...edges.map(([from, to]) => `n${from},n${to}`)].join("\n"),
    "nodes.csv": [
      ["id", ...Object.keys(columns)].join(),
      ...Array.from({ length: count }, (_, node) => row(node)),
    ].join("\n"),
  };
}

/** Three layers along `income`. The column called `score`, which `solve` would take, is a decoy. */
async function survey() {
  const { source, target, attributes } = await planted({ n: 150, pIn: 0.15, pOut: 0.005, alpha: 1, seed: 3 });
  const edges = Array.from(source, (from, edge) => [from, target[edge]]);
  return filesOf(edges, 150, {
    score: (node) => ((node * 7919) % 151) + 0.5,
    income: (node) => attributes.position[node],
  });
}

/** Nodes along a road, each linked to its next five: a gradient with no boundary. */
function road() {
  const edges = Array.from({ length: 120 }, (_, node) => [1, 2, 3, 4, 5].map((step) => [node, node + step])).flat();
  return filesOf(
    edges.filter(([, to]) => to < 120),
    120,
    { km: (node) => node + 0.5 },
  );
}

test("a new file opens on the first suggestion, and the others are one click away", async (t) => {
  const files = await survey();
  const graph = await graphOf(files);
  const { candidates } = await suggest(graph);
  assert.equal(candidates[0].options.position, "income");
  const user = await site.withFiles(t, files, { suggested: true, viewport: { width: 1440, height: 900 } });
  await user.shows(headline(await solve(graph, candidates[0].options)));
  await user.says(/strong support to 3 layers along income/);
  assert.equal(await readings(user).count(), Math.min(2, candidates.length - 1));
  await user.checked();
  for (const part of [".figure-frame", ".readings"]) {
    const { y, height } = await user.page.locator(part).boundingBox();
    assert.ok(y > 0 && y + height <= 900, `${part} ends at ${y + height}`);
  }
  assert.equal(await user.page.locator(".preview > details[open]").count(), 0);
  await user.isAccessible();

  await readings(user).first().click();
  await user.shows(headline(await solve(graph, candidates[1].options)));
  await user.page.waitForURL((url) => !url.hash.includes("income"));
  await user.page.reload();
  await user.shows(headline(await solve(graph, candidates[1].options)));
  await user.button(`Compare all ${candidates.length}`).click();
  assert.equal(await readings(user).count(), candidates.length);
  assert.equal(await readings(user).nth(1).getAttribute("aria-pressed"), "true");
  assert.ok((await readings(user).first().textContent()).includes(candidates[0].reason));
});

test("a list of arcs opens as directed and asks, and another reading brings a new suggestion", async (t) => {
  const wins = Array.from({ length: 20 * 20 }, (_, pair) => [pair % 20, Math.floor(pair / 20)]);
  const arcs = wins
    .filter(([a, b]) => a < b || a === b + 1)
    .flatMap(([a, b]) => Array(a < b ? 3 : 1).fill(`${a} ${b}`));
  const user = await site.withFiles(t, { "wins.txt": arcs.join("\n") }, { suggested: true });
  await user.says(/ranking.*were read as directed/);
  await finding(user).getByRole("button", { name: "Read as undirected" }).click();
  await user.shows(await firstSuggestion(await graphOf({ "wins.txt": arcs.join("\n") }, { directed: false })));
  assert.doesNotMatch(await finding(user).textContent(), /ranking|both ways/);

  await user.pick({ "both.txt": "1 2\n2 1\n2 3\n3 2\n3 3\n" });
  await user.page.getByRole("heading", { name: "both.txt", level: 2 }).waitFor();
  assert.doesNotMatch(await finding(user).textContent(), /both ways/);
});

test("a first figure is shown while other readings are still being tried", async (t) => {
  const user = await site.visit(t);
  await user.checked();
  await user.page.evaluate(() => {
    const result = document.querySelector(".result");
    new MutationObserver(() => {
      if (result.matches('.early[aria-busy="true"]')) window.early ??= result.querySelector(".finding").textContent;
    }).observe(result, { attributes: true, childList: true, subtree: true });
  });
  const { source, target, attributes } = await planted({ n: 3000, pIn: 0.01, pOut: 0.0005, alpha: 1, seed: 3 });
  const edges = Array.from(source, (from, edge) => [from, target[edge]]);
  await user.pick(filesOf(edges, 3000, { income: (node) => attributes.position[node] }));
  await user.says(/support to 3 layers along income/);
  await user.checked();
  await user.page.evaluate(() => document.querySelector(".figure-frame > *").drawn());
  const [early, marks] = await user.page.evaluate(() => [
    window.early,
    performance.getEntriesByType("mark").map(({ name }) => name),
  ]);
  assert.match(early, /3 layers along income.*best so far/);
  assert.deepEqual(marks.sort(), ["stratacut:figure", "stratacut:verdict"]);
});

test("an attribute that was made from the edges pays for that, under any objective", async (t) => {
  const files = await survey();
  files["nodes.csv"] = files["nodes.csv"].replace("income", "fiedler");
  const graph = await graphOf(files);
  const user = await site.withFiles(t, files);
  await user.placeBy("fiedler");
  await user.page.waitForURL(/position=fiedler&fitted=true/);
  const options = { position: "fiedler", fitted: true };
  const assessment = await assess(graph, options);
  const { detail } = inWords(graph, await solve(graph, { position: "fiedler" }), { assessment });
  await eventually(async () => assert.ok((await finding(user).textContent()).includes(detail)));
  await user.choose("objective", "evidence");
  await user.shows(headline(await solve(graph, { ...options, objective: "evidence" })));
});

test("with no signal the verdict is none, and stays so for modularity's cut", async (t) => {
  const user = await site.visit(t, "#v=2&example=planted");
  await user.says(/strong support to 3 layers/);
  await user.field("Signal, slider").fill("0");
  await user.page.locator('[data-finding="none"]').waitFor();
  assert.deepEqual(await user.headline(), { layers: 1, quality: 0 });

  await user.button("Show the best cut anyway, as a description").click();
  await user.shows(headline(await solve(await planted({ ...PLANTED_MODEL, alpha: 0 }))));
  await user.page.locator('[data-finding="none"]').waitFor();
  assert.doesNotMatch(await finding(user).textContent(), /proved/i);
  assert.match(await user.page.locator("#proof").textContent(), /proved optimal/);
});

test("too fine a cut is told its firm and open cuts, and the supported layers are a click away", async (t) => {
  const graph = await planted(PLANTED_MODEL);
  const options = { position: "position", resolution: 4, minSize: 20 };
  const assessment = await assess(graph, options);
  const user = await site.visit(t, `#v=2&example=planted&${new URLSearchParams(options)}&panel=firmness`);
  await user.checked();
  const { sentence } = inWords(graph, await solve(graph, options), { assessment });
  assert.equal(await user.page.locator("#headline").textContent(), sentence);
  const verdicts = (await user.rows("Firm and open cuts")).map((row) => row[2]);
  assert.deepEqual(verdicts, assessment.cuts.map(({ firm }) => (firm ? "firm" : "open")).reverse());
  assert.equal(new Set(verdicts).size, 2);

  const { pValue, replicates } = await significance(graph, options);
  await user.button("Work out a p-value").click();
  await user.sees(`p = ${Number(pValue.toPrecision(2))}, from ${replicates} replicates`);

  await user.button(assessment.remedy.label).click();
  await eventually(async () => assert.equal((await user.headline()).layers, 3));
  await user.says(/strong support to 3 layers/);
});

test("the figure and the panel give each cut's interval", async (t) => {
  const { cuts } = await posterior(await planted({ ...PLANTED_MODEL, sigma: 0.09 }));
  const user = await site.visit(t, "#v=1&example=planted&sigma=0.09&objective=evidence&order=ascending&panel=firmness");
  await user.checked();
  assert.ok(await user.page.locator(".figure-frame > *").evaluate((figure) => figure.toSVG().includes("95%")));
  const rows = await user.rows("Intervals of the cuts");
  assert.equal(rows.length, cuts.length);
  cuts.toReversed().forEach(({ above, low, high }, row) => {
    for (const [column, value] of [above, low, high].entries()) {
      assert.ok(Math.abs(numberIn(rows[row][column + 1]) - value) < 1e-3, `${rows[row]} lacks ${value}`);
    }
  });
});

test("a gradient is a finding with bands on offer, and the decay null comes with its curve", async (t) => {
  const options = { position: "km", objective: "evidence", nullModel: "decay" };
  const { remedy } = await assess(await graphOf(road()), options);
  const user = await site.withFiles(t, road());
  await user.follow(`files=own&${new URLSearchParams(options)}`, 2);
  await user.says(/gradient along km/);
  assert.equal((await user.headline()).layers, 1);
  await user.unfold("How edges thin out with distance");
  await user.page.getByRole("img", { name: "The rate of edges against the distance in km" }).waitFor();
  await user.isAccessible();

  await user.button(remedy.label).click();
  await user.button("Band 2").waitFor();
  await user.says(/gradient along km.*bands/);
  assert.equal(await finding(user).locator(".doubt").count(), 0);
});

test("the real examples of tiers and of a boundary in a gradient find what they say", async (t) => {
  const user = await site.visit(t, "#v=1&example=football-tiers");
  /** The names in the first layer of the exported result. */
  async function topLayer(attribute) {
    await user.settled();
    await user.button("Export").click();
    const { graph, result } = await readResult({ data: (await user.download("JSON")).bytes });
    await user.button("Close").click();
    return (graph.attributes[attribute] ?? graph.ids).filter((_, node) => result.layerOf[node] === 0).sort();
  }
  const bigSix = ["Arsenal", "Chelsea", "Liverpool", "Manchester City", "Manchester United", "Tottenham Hotspur"];
  assert.deepEqual(await topLayer(), bigSix);
  await user.follow("example=flights-north");
  assert.deepEqual(await topLayer("state"), Array(19).fill("AK"));
  assert.equal((await user.headline()).layers, 2);
});

test("a doubt about the reading stands beside the headline and goes into the exports", async (t) => {
  const files = await survey();
  files["edges.csv"] += "\nN1,n2";
  files["nodes.csv"] += "\nN1,0.5,0.25";
  const doubt = (await graphOf(files)).notices.find((notice) => notice.doubt);
  const user = await site.withFiles(t, files, { suggested: true });
  const words = doubt.plain ?? doubt.message;
  assert.ok((await finding(user).textContent()).includes(words));
  assert.equal(await user.page.locator(".preview > details[open]").count(), 1);

  await user.button("Export").click();
  assert.ok((await user.exportedText("JavaScript")).includes(doubt.message));
  assert.ok(String((await user.download("JSON")).bytes).includes(doubt.code));
  assert.ok(String((await user.download("SVG")).bytes).includes(words.split(" ").slice(0, 3).join(" ")));
});

test("the sweep shows its first step before the rest are proved", async (t) => {
  const user = await site.visit(t, "#v=1&example=planted");
  await user.settled();
  await user.page.evaluate(() => {
    const note = () => (window.firstCount ??= document.body.textContent.match(/The widest of (\d+)/)?.[1]);
    new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
  });
  await user.panel("How many");
  await user.sees(/The widest of \d\d+ steps/);
  assert.equal(await user.page.evaluate(() => window.firstCount), "1");
});

test("a verdict that is under way is dropped when the settings change", async (t) => {
  const user = await site.visit(t, "#v=2&example=flights");
  await user.checked();
  // The next verdict never reaches its worker, and so stays under way.
  await user.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.request?.operation === "assess") Worker.prototype.postMessage = postMessage;
      else postMessage.call(this, message, transfer);
    };
  });
  await user.follow("example=flights&embedding=hyperbolic&objective=evidence&seed=2", 2);
  await user.page.locator(".finding .checking").getByRole("button", { name: "Stop" }).waitFor();
  await user.placeBy("latitude");
  await user.says(/support to .* along latitude/);
});

test("a slow proof shows its best result so far, which stays when it is cancelled", async (t) => {
  const count = 30_000;
  const ring = Array.from({ length: count }, (_, node) => [1, 2].map((step) => `${node} ${(node + step) % count}`));
  const user = await site.visit(t, SMALL_EXAMPLE);
  await user.pick({ "ring.txt": ring.flat().join("\n") });
  await user.sees("30,000 nodes");
  await user.page.locator(".result .progress button").click();
  await user.set("Axis", "The nodes' ids");
  await user.sees("Kept in this browser");
  await user.page.evaluate(() => {
    location.hash = "#v=2&files=own&position=id&period=30000&layers=3";
  });
  await user.says(/^3 layers around.*best so far/);
  await user.page.locator(".result .progress").getByRole("button", { name: "Cancel" }).click();
  await user.button("Run again").waitFor();
  assert.equal((await user.headline()).layers, 3);
  await user.sees("not proved optimal");
});

test("a large file with no axis gets its verdict from the one search, and the methods say how it was placed", async (t) => {
  const { source, target } = await planted({ n: 5000, pIn: 0.005, pOut: 0.0005, seed: 2 });
  const edges = Array.from(source, (from, edge) => [from, target[edge]]);
  const user = await site.visit(t, SMALL_EXAMPLE);
  await user.page.waitForFunction(() => performance.getEntriesByName("stratacut:warm").length > 0);
  await user.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.operations = [];
    Worker.prototype.postMessage = function (message, transfer) {
      operations.push(message.request?.operation);
      postMessage.call(this, message, transfer);
    };
  });
  await user.pick({ "edges.csv": filesOf(edges, 0, {})["edges.csv"] });
  await user.says(/strong support to 3 layers around a circle/);
  await user.page.locator("#panel .layers").waitFor();
  const operations = await user.page.evaluate(() => operations);
  assert.deepEqual(
    operations.filter((name) => ["suggest", "solve", "assess"].includes(name)),
    ["suggest"],
  );
  await user.button("Export").click();
  assert.match(
    await user.page.locator("textarea.prose").first().inputValue(),
    /groups of high modularity side by side/,
  );
});
