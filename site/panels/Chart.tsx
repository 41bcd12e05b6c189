import type { ScaleContinuousNumeric } from "d3-scale";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { rounded } from "../ui/format.js";

export type Scale = ScaleContinuousNumeric<number, number>;

interface Props {
  /** What the chart shows, for those who cannot see it. */
  description: string;
  height: number;
  /** The chart sets the ranges of its scales. */
  x: Scale;
  y: Scale;
  xLabel: string;
  yLabel: string;
  yTicks?: number[];
  yFormat?: (value: number) => string;
  /** The marks. */
  children: (x: Scale, y: Scale) => ComponentChildren;
}

const MARGIN = { top: 34, right: 14, bottom: 40, left: 48 };
const PIXELS_PER_TICK = 90;
const LEAST_TICK_GAP = 44;

/** Axes as wide as their container, drawn at their true size so that the text never scales. */
export function Chart({ description, height, xLabel, yLabel, yTicks, yFormat = rounded, children, ...scales }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, height - MARGIN.bottom];
  const x = scales.x.copy().range([left, right]);
  const y = scales.y.copy().range([bottom, MARGIN.top]);
  // A logarithmic scale offers more ticks than it is asked for.
  const xTicks: number[] = [];
  for (const tick of x.ticks(Math.max(3, width / PIXELS_PER_TICK))) {
    if (!xTicks.length || Math.abs(x(tick) - x(xTicks[xTicks.length - 1])) >= LEAST_TICK_GAP) xTicks.push(tick);
  }
  return (
    <div ref={box} class="chart" style={{ height: `${height}px` }}>
      {width > 0 && (
        <svg role="img" aria-label={description} width={width} height={height}>
          <text class="axis-label" y={12}>
            {yLabel}
          </text>
          {(yTicks ?? y.ticks(4)).map((tick) => (
            <g key={tick} transform={`translate(0 ${Math.round(y(tick)) + 0.5})`}>
              <line class="grid" x1={left} x2={right} />
              <text x={left - 8} dy="0.32em" text-anchor="end">
                {yFormat(tick)}
              </text>
            </g>
          ))}
          {xTicks.map((tick) => (
            <g key={tick} transform={`translate(${Math.round(x(tick)) + 0.5} ${bottom})`}>
              <line class="grid" y2={5} />
              <text y={18} text-anchor="middle">
                {rounded(tick)}
              </text>
            </g>
          ))}
          <text class="axis-label" x={right} y={height - 4} text-anchor="end">
            {xLabel}
          </text>
          {children(x, y)}
        </svg>
      )}
    </div>
  );
}
