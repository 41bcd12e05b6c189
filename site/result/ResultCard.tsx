import { catalog } from "stratacut/slim";
import { capitalised, formatCount, formatNumber, headline, plural, viewsOf } from "stratacut/view";
import { blamed } from "../controls/binding.js";
import { choiceInWords, narrowingFailure } from "../controls/DataControls.js";
import { ExportDialog } from "../dialogs/ExportDialog.js";
import { ShareDialog } from "../dialogs/ShareDialog.js";
import { objectiveOf } from "../state/choices.js";
import { EXAMPLES } from "../state/examples.js";
import { viewOf } from "../state/figure.js";
import { titleOf } from "../state/source.js";
import {
  cancel,
  display,
  isEarly,
  loading,
  network,
  type Solution,
  show,
  solution,
  solving,
  source,
  undecided,
} from "../state/store.js";
import { intervals, noticesOfIntervals, verdict } from "../state/verdict.js";
import { Problem, Switch } from "../ui/fields.js";
import { duration, plainly } from "../ui/format.js";
import { Failed, Notices } from "../ui/Notices.js";
import { TaskProgress } from "../ui/TaskStatus.js";
import { Credits } from "./About.js";
import { CheckLine } from "./CheckLine.js";
import { DecayCurve } from "./DecayCurve.js";
import { Figure } from "./Figure.js";
import { FigureControls } from "./FigureControls.js";
import { Finding } from "./Finding.js";
import { BackOut, LayerActions } from "./LayerActions.js";

/** The finding, the figure, and below them the record of the search. */
export function ResultCard() {
  const shown = solution.value;
  const loadShows = loading.busy || (!solving.busy && loading.state.value.status === "cancelled");
  const load = network.value ? "Loading" : "Loading the solver";
  const solve = undecided.value ? "Trying readings" : "Solving";
  return (
    <section
      class={isEarly.value ? "result card early" : "result card"}
      aria-label="Result"
      aria-busy={loading.busy || solving.busy}
      tabIndex={-1}
    >
      {shown && <Heading solution={shown} />}
      <Trouble />
      {shown && <Finding solution={shown} />}
      <div class="stage">
        {shown && <Figure solution={shown} />}
        <TaskProgress task={loadShows ? loading : solving} doing={loadShows ? load : solve} onCancel={cancel} />
      </div>
      {shown && <LayerActions solution={shown} />}
      {shown && <FigureControls solution={shown} />}
      {shown && <Record solution={shown} />}
    </section>
  );
}

/** Why the result is not that of the present network and settings. */
function Trouble() {
  const failure = solving.failure;
  if (!failure && !loading.failure) return null;
  const isHere = failure && !loading.failure && !blamed();
  return (
    <>
      {loading.failure && source.value?.kind === "example" && !narrowingFailure() && (
        <Problem>
          {plainly(loading.failure)}{" "}
          <button type="button" class="link" onClick={() => loading.retry()}>
            Try again
          </button>
        </Problem>
      )}
      {isHere && <Failed failure={failure} source={network.value?.source} />}
      <p class="note">
        {solution.value ? "This is the previous result. " : "There is no result yet. "}
        {loading.failure ? "The network could not be loaded." : "The present settings could not be solved."}{" "}
        {!isHere && (
          <button type="button" class="link" onClick={showProblem}>
            Show why
          </button>
        )}
      </p>
    </>
  );
}

/** An error stands beside its cause, which may be out of sight. */
function showProblem() {
  const problem = document.querySelector<HTMLElement>(".layout .problem");
  for (let fold = problem?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  problem?.scrollIntoView({ block: "center" });
  problem?.focus();
}

/** A file's name that is too long for a line breaks between its words. */
const breakable = (title: string) =>
  title.split(/(?<=_)|(?=\.\w)/).flatMap((part, index) => [part, <wbr key={index} />]);

function Heading({ solution }: { solution: Solution }) {
  const { source, graph } = solution.network;
  return (
    <div class="spread">
      <div class="title">
        <h2>{breakable(titleOf(source))}</h2>
        <p class="hint">
          {[
            `${plural(graph.nodeCount, "node")}, ${plural(graph.source.length, "edge")}`,
            ...choiceInWords(solution.network),
          ].join("; ")}
          {source.kind === "example" && `. ${EXAMPLES[source.id].about}`} <BackOut source={source} />
        </p>
      </div>
      <div class="row">
        <Switch
          label="View"
          bare
          value={viewOf(solution, display.value)}
          options={viewsOf(solution.result).map((value) => ({ value, label: capitalised(value) }))}
          onChange={(view) => show({ view })}
        />
        <ShareDialog solution={solution} />
        <ExportDialog solution={solution} />
      </div>
    </div>
  );
}

/** The figures of the search, and the notices that are no doubts. */
function Record({ solution }: { solution: Solution }) {
  const { network, result, choices, milliseconds, isSuggested } = solution;
  const { label, unit } = objectiveOf(choices);
  const stated = verdict.answerFor(solution) ?? result;
  // The verdict's doubts stand beside the headline.
  const notices = [...stated.notices.filter(({ doubt }) => !doubt), ...noticesOfIntervals(solution)];
  return (
    <>
      <dl class="facts">
        <div>
          <dt>Layers</dt>
          <dd id="layer-count">{formatCount(result.layers.length)}</dd>
        </div>
        <div>
          <dt>
            {unit ? "Score" : label}
            {choices.layerCost ? ", less costs" : ""}
          </dt>
          <dd>
            <span id="quality">{formatNumber(result.quality)}</span> {unit}
          </dd>
        </div>
        <div>
          <dt>
            {choices.method ? `${catalog.methods[choices.method].label},` : isSuggested ? "Found" : "Solved"} in{" "}
            {duration(milliseconds)}
          </dt>
          <dd id="proof">{headline(network.graph, result).search}</dd>
        </div>
      </dl>
      <p class="hint">
        <CheckLine
          check={intervals}
          solution={solution}
          offer="Show where the cuts may lie"
          doing="Weighing the cuts"
        />
      </p>
      <Notices notices={notices} source={network.source} />
      {network.source.kind === "example" && <Credits source={network.source} />}
      <DecayCurve solution={solution} />
    </>
  );
}
