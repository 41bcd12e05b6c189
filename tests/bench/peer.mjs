// The page that the site is measured against: it reads the first file's edges, and finds communities. It draws nothing.
import Graphology from "graphology";
import louvain from "graphology-communities-louvain";
import Papa from "papaparse";

document.querySelector("input").addEventListener("change", async ({ target }) => {
  const graph = new Graphology({ type: "undirected" });
  const { data } = Papa.parse(await target.files[0].text(), { delimiter: ",", newline: "\n", skipEmptyLines: true });
  for (let row = 1; row < data.length; row++) graph.mergeEdge(data[row][0], data[row][1]);
  const count = new Set(Object.values(louvain(graph, { getEdgeWeight: null }))).size;
  document.body.insertAdjacentHTML("beforeend", `<p id="headline">${count} communities</p>`);
  requestAnimationFrame(() => performance.mark("communities"));
});
