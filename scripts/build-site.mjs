import { buildSite } from "./site/build.mjs";

console.log(await buildSite({ library: "dist", out: "site/dist" }));
