// The main job in a second engine. Playwright cannot drive Debian's Firefox, so a page beside the site drives it in
// a frame, and reports to a server of the test's.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { serveFolder } from "../support/browser.mjs";
import { TRIANGLES, TRIANGLES_RESULT } from "../support/site.mjs";

const firefox = [process.env.FIREFOX ?? "firefox-esr"].find((name) => spawnSync(name, ["--version"]).status === 0);
const skip = !firefox && "needs firefox-esr on PATH, or a Firefox in FIREFOX";

/** Keeps the browser from calling home. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
};

/** Runs in Firefox. */
async function mainJob(files) {
  const frame = Object.assign(document.createElement("iframe"), { src: "./", width: 1200, height: 800 });
  document.body.append(frame);
  const find = (selector) => frame.contentDocument.querySelector(selector);
  async function shown(title) {
    for (let tries = 0; find('.result[aria-busy="false"] h2')?.textContent !== title; tries++) {
      if (tries === 1200) throw new Error(`${title} did not show: ${find("main")?.textContent}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return { layers: Number(find("#layer-count").textContent), quality: Number(find("#quality").textContent) };
  }
  await shown("Planted layers");

  const picked = new DataTransfer();
  for (const [name, text] of Object.entries(files)) picked.items.add(new File([text], name));
  find("input[type=file]").files = picked.files;
  find("input[type=file]").dispatchEvent(new Event("change"));
  const result = await shown(Object.keys(files).join(", "));

  const figure = find(".figure-frame > *");
  await figure.drawn();
  const png = await createImageBitmap(await figure.toPNG(1, { width: 500 }));
  return { result, hasLegend: figure.toSVG().includes("3 nodes"), pngWidth: png.width };
}

test("in Firefox, files are read, solved, drawn and exported", { skip, timeout: 300_000 }, async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "stratacut-firefox-"));
  const [root, profile] = [join(folder, "site"), join(folder, "profile")];
  await cp("site/dist", root, { recursive: true });
  await mkdir(profile);
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  await writeFile(join(profile, "user.js"), preferences.join("\n"));

  const inbox = createServer().listen(0, "127.0.0.1");
  await once(inbox, "listening");
  await writeFile(
    join(root, "driver.html"),
    `<!doctype html><script type="module">
      const report = await (${mainJob})(${JSON.stringify(TRIANGLES)}).catch(String);
      fetch("http://127.0.0.1:${inbox.address().port}/", { method: "POST", body: JSON.stringify(report) });
    </script>`,
  );
  const server = await serveFolder(root, { base: "/project/" });
  const browser = spawn(firefox, ["--headless", "--no-remote", "--profile", profile, `${server.url}driver.html`], {
    stdio: "ignore",
  });
  const ended = once(browser, "exit");
  t.after(async () => {
    browser.kill();
    await ended;
    server.close();
    inbox.close().closeAllConnections();
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  });

  const [request] = await Promise.race([once(inbox, "request"), ended.then(() => assert.fail("Firefox ended early."))]);
  assert.deepEqual(await json(request), { result: TRIANGLES_RESULT, hasLegend: true, pngWidth: 500 });
});
