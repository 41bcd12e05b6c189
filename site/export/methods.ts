// A paper's methods, in prose: the data, the axis, the objective, the test and the verdict. Only the settings that shape
// the answer are named, and the saved result has them all.
import { catalog, type EmbedMethod, type EmbedSettings, type ObjectiveName, type Result } from "stratacut/slim";
import { formatCount, formatNumber, headline, listed } from "stratacut/view";
import { withFigure } from "../state/appearance.js";
import { embeddingOf } from "../state/figure.js";
import { positionWriter } from "../state/positions.js";
import type { Solution } from "../state/store.js";
import { intervals } from "../state/verdict.js";
import { plainly } from "../ui/format.js";
import { dataSentences } from "./methods-data.js";
import { bibliography, type Cite } from "./references.js";

/** The package's version, set by the build. */
declare const VERSION: string;

/** More intervals than this belong in a table. */
const MOST_INTERVALS = 4;

type Settings = Result["settings"];
/** Whatever is no text is left out. */
type Sentences = (string | false | undefined)[];

/** How it was done, what was found, any doubts, and the references. */
export function methodsText(solution: Solution) {
  const { cite, entries } = bibliography();
  const result = withFigure(solution);
  const { sentence, detail, search } = headline(solution.network.graph, result);
  const paragraphs: Sentences[] = [
    [
      ...dataSentences(solution.network, result, cite),
      ...axis(solution, result, cite),
      ...objective(solution, cite),
      result.optimal ? "The cuts are provably optimal for this objective and these positions." : search,
    ],
    [...test(result, cite), sentence, detail, whereCutsLie(solution, result)],
    doubts(solution, result),
  ];
  const prose = paragraphs.map((sentences) => sentences.filter(Boolean).join(" ")).filter(Boolean);
  return [...prose, ["References", ...entries()].join("\n")].join("\n\n");
}

const EIGENVECTORS = {
  laplacian: (cite: Cite) => `the Fiedler vector of the graph's Laplacian ${cite("fiedler")}`,
  normalized: (cite: Cite) => `the Fiedler vector ${cite("fiedler")} of the graph's normalised Laplacian`,
  modularity: (cite: Cite) => `the leading eigenvector of the modularity matrix ${cite("modularityMatrix")}`,
};

/** What each embedding places the nodes by. */
const EMBEDDINGS: Record<EmbedMethod, (settings: Partial<EmbedSettings>, cite: Cite) => string> = {
  springrank: ({ alpha, reverse }, cite) =>
    `their SpringRank scores ${cite("springRank")}, in which an edge tends to point one step ${reverse ? "up" : "down"}` +
    (alpha ? `, with a regularisation of ${formatNumber(alpha)}` : ""),
  pagerank: ({ damping }, cite) =>
    `their PageRank ${cite("pageRank")}${damping === undefined ? "" : `, with a damping factor of ${damping}`}`,
  "ball-newman": (_, cite) => `their mean rank in a model of social status ${cite("ballNewman")}`,
  spectral: ({ matrix = "laplacian" }, cite) => EIGENVECTORS[matrix](cite),
  hyperbolic: ({ refine = true }, cite) =>
    refine
      ? `their angles in a fit of the S¹ model of hyperbolic geometry ${cite("hyperbolic")}`
      : "angles that set groups of high modularity side by side and then draw each node towards its neighbours",
};

function axis(solution: Solution, result: Result, cite: Cite): Sentences {
  const { embedding, period, fitted, within } = result.settings;
  const method = embeddingOf(solution);
  const placed = `The nodes were ${period === undefined ? "ordered on a line" : "placed on a circle"} by`;
  const groups = within === "component" ? "connected component" : `group of nodes with the same ${within}`;
  const apart = typeof within === "string" && `Each ${groups} was treated on its own.`;
  const price = fitted && ", and the score is charged for that";
  if (method) {
    const by = EMBEDDINGS[method](typeof embedding === "object" ? embedding : {}, cite);
    return [`${placed} ${by}.`, `This axis is fitted to the same edges${price || ""}.`, apart];
  }
  const lap = period === undefined ? "" : `, with a period of ${period === 2 * Math.PI ? "2π" : formatNumber(period)}`;
  return [
    `${(result.axes?.length ?? 0) > 1 ? "The nodes were placed by" : placed} ${givenAxis(result)}${lap}.`,
    fitted && `These positions were themselves derived from the edges${price}.`,
    apart,
  ];
}

/** The user's own title for the axis is better prose than a column's name. */
function givenAxis({ figure, axes, settings: { position } }: Result) {
  if (figure?.positionLabel) return figure.positionLabel;
  if (position === "id") return "their identifiers, taken as coordinates";
  const names = axes?.map(({ name }) => name) ?? [position];
  return `their ${names.length > 1 ? "attributes" : "attribute"} ${listed(
    names.map((name) => `“${name}”`),
    "and",
  )}`;
}

function chance({ nullModel }: Settings, cite: Cite) {
  if (nullModel === "uniform") return "a null model in which all pairs of nodes are equally likely to be linked";
  if (nullModel === "distance") return `a null model that allows for distance along the axis ${cite("spatialNull")}`;
  const degrees = "a null model that keeps each node's degree";
  return nullModel === "decay" ? `${degrees} and lets ties thin out with distance along the axis` : degrees;
}

const lessItsCost = (cite: Cite) => `less the description length of the cuts ${cite("descriptionLength")}`;

/** What each objective is, as it follows "The cuts were chosen to maximise". */
const OBJECTIVES: Record<ObjectiveName, (settings: Settings, cite: Cite) => string> = {
  evidence: (settings, cite) =>
    "the evidence that edges are denser inside layers than between them: the log-likelihood ratio against " +
    `${chance(settings, cite)}, ${lessItsCost(cite)}`,
  tiers: (_, cite) =>
    "the evidence for tiers, such that an edge within a tier is equally likely to run either way and edges between " +
    `tiers mostly run one way: the log-likelihood ratio against a single tier, ${lessItsCost(cite)}`,
  blocks: (settings, cite) =>
    `the evidence for a block model ${cite("blockModel")} in which each layer and each split has its own rate of ` +
    `edges: the log-likelihood ratio against ${chance(settings, cite)}, ${lessItsCost(cite)}`,
  modularity: (settings, cite) => {
    const { resolution = 1, directed } = settings;
    const scaled = resolution === 1 ? "" : ` at a resolution of ${formatNumber(resolution)}`;
    const source = cite(directed ? "directedModularity" : "modularity");
    return `modularity ${source}${scaled}: the share of edges inside layers beyond that under ${chance(settings, cite)}`;
  },
  partitioning: ({ penalty = 0 }) =>
    `the weight of the edges inside layers, less ${formatNumber(penalty)} times the sum of their squared sizes`,
  egalitarian: () => "the egalitarian objective, which rewards pairs inside a layer that are linked both ways",
  dominance: () => "the dominance objective, which penalises pairs inside a layer that are linked only one way",
  balanced: ({ lambda = 0.5 }) =>
    `a blend of two objectives, one that rewards mutual ties inside layers (weight ${formatNumber(lambda)}) and one ` +
    `that penalises one-way ties there (weight ${formatNumber(1 - lambda)})`,
};

function objective({ result, choices }: Solution, cite: Cite): Sentences {
  const { settings, axes = [] } = result;
  const { method = "exact", nested, period } = settings;
  const what =
    axes.length > 1
      ? "these axes recursively into boxes, or layers,"
      : `the ${period === undefined ? "line" : "circle"} into contiguous layers`;
  const { proves, label } = catalog.methods[method];
  const how = proves ? "by dynamic programming" : `with the heuristic “${label.toLowerCase()}”`;
  const { dispersion } = choices;
  return [
    `We cut ${what} ${how}, using stratacut ${VERSION}, which builds on the method of ${cite("layers", "inText")}.`,
    `The cuts were chosen to maximise ${OBJECTIVES[choices.objective ?? "modularity"](settings, cite)}.`,
    dispersion !== undefined && `A weight of ${formatNumber(dispersion, 3)} counted as one independent observation.`,
    constraints(settings),
    nested && "Each layer was then cut again in the same way, until no further cut was supported.",
  ];
}

function constraints({ layers, minSize = 0, maxSize, layerCost }: Settings) {
  const sizes = [
    ...(minSize > 1 ? [`at least ${formatCount(minSize)}`] : []),
    ...(maxSize ? [`at most ${formatCount(maxSize)}`] : []),
  ];
  const steps = [
    ...(layers ? [`fixed the number of layers at ${formatCount(layers)}`] : []),
    ...(sizes.length > 0 ? [`required each layer to have ${sizes.join(" and ")} nodes`] : []),
    ...(layerCost ? [`charged ${formatNumber(layerCost)} for each layer`] : []),
  ];
  return steps.length > 0 && `We ${listed(steps, "and")}.`;
}

function test({ assessment }: Result, cite: Cite): Sentences {
  if (!assessment?.basis) return [];
  const rival =
    assessment.basis === "contests"
      ? `a smooth ladder of strengths ${cite("bradleyTerry")}`
      : "a smooth gradient, in which ties thin out with distance on any of several scales";
  return [
    `To tell boundaries from a gradual change, we compared each cut by description length with ${rival}, and the ` +
      "better account with chance.",
    assessment.finding === "gradient" && "Where the smooth account does as well, we call the layers bands.",
    assessment.finding !== "none" &&
      `We call support moderate from odds of 20 to 1, and strong from 150 to 1, after the steps of the usual scale ${cite("bayesFactors")}.`,
  ];
}

/** Positions on a fitted axis mean nothing to a reader, and an open cut has no place. */
function whereCutsLie(solution: Solution, { assessment, tree, settings }: Result) {
  const cuts = intervals.answerFor(solution)?.cuts ?? [];
  const areFirm = assessment?.cuts.every(({ firm }) => firm);
  if (!areFirm || tree || settings.fitted || !cuts.length || cuts.length > MOST_INTERVALS) return undefined;
  const write = positionWriter(
    solution,
    cuts.flatMap(({ low, high }) => [low, high]),
  );
  const ranges = cuts.toReversed().map(({ low, high }) => `from ${write(low)} to ${write(high)}`);
  const subject = cuts.length > 1 ? "intervals of the cuts run" : "interval of the cut runs";
  return `The 95% credible ${subject} ${listed(ranges, "and")}.`;
}

/** In a paragraph of their own, as they are for the author to settle. */
function doubts({ network }: Solution, { assessment, notices }: Result): Sentences {
  const texts = [...(network.whole.notices ?? []), ...(assessment?.notices ?? notices)]
    .filter(({ doubt }) => doubt)
    .map(plainly);
  return texts.length > 0 ? ["Caution:", ...new Set(texts)] : [];
}
