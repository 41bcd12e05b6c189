import { spawnSync } from "node:child_process";
import { findChromium } from "./find-chromium.mjs";

const sudo = process.getuid?.() === 0 ? "" : "sudo -n ";
const INSTALLERS = [
  `command -v apt-get && ${sudo}apt-get update -qq && ${sudo}apt-get install -y -qq chromium`,
  "node_modules/.bin/playwright-core install chromium",
];

for (const command of INSTALLERS) {
  if (findChromium()) break;
  spawnSync(command, { shell: true, stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}
if (!findChromium()) {
  console.error(
    "Chromium is missing and could not be installed. Install Chromium or Chrome, and put it on PATH or set",
  );
  console.error("CHROME to its executable, as in: make test CHROME=/opt/chrome/chrome");
  process.exitCode = 1;
}
