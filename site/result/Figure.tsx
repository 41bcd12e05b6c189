import { useLayoutEffect, useRef } from "preact/hooks";
import { type FigureOptions, plot } from "stratacut/view";
import { figureOptions, setLook } from "../state/appearance.js";
import { figure, radiusOf, selected } from "../state/figure.js";
import { network, type Solution, solving } from "../state/store.js";
import { theme } from "../state/theme.js";
import { intervals, noticesOfIntervals, verdict } from "../state/verdict.js";

/** What the figure's controls and its caption take, in pixels. */
const CHROME_HEIGHT = 120;
const LEAST_HEIGHT = 400;

/** The height at which the picture ends on the first screen, unless that would make it too small to read. */
function roomBelow(frame: HTMLElement) {
  const top = frame.getBoundingClientRect().top + scrollY;
  const room = Math.floor(innerHeight - top - CHROME_HEIGHT);
  return room < LEAST_HEIGHT ? undefined : room;
}

/** The picture, which gains the verdict and the cuts' intervals once they are known. */
export function Figure({ solution }: { solution: Solution }) {
  const frame = useRef<HTMLDivElement>(null);
  const { graph } = solution.network;
  // While a new network is being solved the display is already its own, and the old figure is not worth drawing anew.
  const lastOptions = useRef<FigureOptions>(undefined);
  const isLeaving = solution.network !== network.value && solving.busy;
  lastOptions.current = (isLeaving && lastOptions.current) || figureOptions(solution);
  const { spacing, level, ...options } = lastOptions.current;
  const assessment = verdict.answerFor(solution);
  const colours = theme.value;
  const posterior = intervals.answerFor(solution);
  const cuts = posterior?.cuts;
  // An exported figure that shows the intervals must carry the doubts about them.
  const doubts = noticesOfIntervals(solution).filter(({ doubt }) => doubt);

  const withDoubts = assessment && { ...assessment, notices: [...assessment.notices, ...doubts] };
  const drawnVerdict = useRef(assessment);

  // Drawing anew for a spacing that the figure has already would take the focus from its button.
  const respaced = useRef(0);
  if (figure.peek() && spacing !== figure.peek()?.spacing) respaced.current++;

  useLayoutEffect(() => {
    selected.value = null;
  }, [solution, level]);

  useLayoutEffect(() => {
    const radius = radiusOf(solution);
    const result = { ...solution.result, notices: [...solution.result.notices, ...doubts] };
    const drawn = radius === undefined ? result : { ...result, radius: graph.attributes?.[radius] as Float64Array };
    const element = plot(graph, drawn, {
      ...options,
      spacing,
      level,
      assessment: withDoubts,
      membership: posterior?.membership,
      theme: colours,
      selected: selected.peek(),
      zoom: figure.peek()?.zoom,
      intervals: cuts,
      // A ladder needs its height for its names, and a figure for print should look as it will on paper.
      maxHeight: options.view === "ladder" || options.size ? undefined : roomBelow(frame.current as HTMLElement),
    });
    element.addEventListener("input", () => {
      selected.value = element.value;
    });
    // The figure has its own button for the spacing, which links and saved results keep too.
    element.addEventListener("click", () => {
      if (element.spacing !== figureOptions(solution).spacing) setLook({ spacing: element.spacing });
    });
    element.addEventListener("levelchange", () => setLook({ level: element.level }));
    frame.current?.replaceChildren(element);
    figure.value = element;
    drawnVerdict.current = assessment;
    const unsubscribe = selected.subscribe((layer) => layer === element.value || element.select(layer));
    return () => {
      unsubscribe();
      element.dispose();
    };
  }, [solution, JSON.stringify(options), respaced.current, colours, doubts.length]);

  useLayoutEffect(() => {
    if (drawnVerdict.current !== assessment) figure.peek()?.setAssessment(withDoubts);
    drawnVerdict.current = assessment;
  }, [assessment]);

  useLayoutEffect(() => {
    if (cuts) figure.peek()?.setIntervals(cuts, posterior.membership);
  }, [cuts]);

  useLayoutEffect(() => {
    const element = figure.peek();
    if (element && level && element.level !== level) element.level = level;
  }, [level]);

  return <div ref={frame} class="figure-frame" />;
}
