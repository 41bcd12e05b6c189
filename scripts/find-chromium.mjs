import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** @returns {string | undefined} The browser in CHROME, else one on PATH, else one installed by Playwright. */
export function findChromium() {
  const chosen = process.env.CHROME;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = (chosen ? [chosen] : NAMES).flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = (chosen ? [chosen, ...onPath] : [...onPath, ON_MACOS, chromium.executablePath()]).find(existsSync);
  if (chosen && !found) throw new Error(`CHROME is ${chosen}, which does not exist.`);
  return found;
}
