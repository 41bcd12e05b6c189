// npm runs this before it packs the package or installs it from git, where nothing has been built yet.
import { execSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

if (spawnSync("go", ["version"]).error) {
  console.error(
    "Building stratacut needs Go, and there is no go on the PATH. Install Go, or install a packed tarball.",
  );
  process.exit(1);
}
if (!existsSync("node_modules/esbuild")) {
  // The outer command's flags, such as --dry-run, reach this one through the environment. Its stdout is for the tarball's name.
  execSync("npm ci --ignore-scripts --include=dev --no-dry-run --no-audit --no-fund", { stdio: ["ignore", 2, 2] });
}
await import("./build-library.mjs");
