// The gap along λ, and against time.

const GAP_FRAME = { top: 28, bottom: 150, foot: 40 };

function drawTolerance(frame, y, tolerance, anchor) {
  if (Number.isFinite(tolerance)) frame.level(y(tolerance), `tolerance ${rounded(tolerance)}`, anchor);
}

/** Draws the gap along λ, lined up with the band above it, and returns its frame. */
function drawGaps(band, view, samples, left) {
  const gaps = samples.map((sample) => sample.gap);
  const { y, ticks, title } = gapScale(gaps, band.tolerance, GAP_FRAME.bottom, GAP_FRAME.top);
  const frame = new Frame("gaps", { ...GAP_FRAME, left: Math.max(left, leftMargin(ticks)), domain: view });
  frame.fill(band, samples, () => frame.bottom, (sample) => y(sample.gap));
  frame.path("fine-line", frame.line(runs(samples, (sample) => !sample.proved), (sample) => y(sample.gap)));
  frame.leftAxis(title, y, ticks);
  drawTolerance(frame, y, band.tolerance, "end");
  frame.bottomAxis(band.parameter);
  return frame;
}

function drawHistory({ history, tolerance }) {
  d3.select("#no-history").property("hidden", history.length > 0);
  d3.select("#history").attr("hidden", history.length ? null : "");
  if (!history.length) return;
  const gaps = history.flatMap((moment) => [moment.largest, moment.median]);
  const { y, ticks, title } = gapScale(gaps, tolerance, GAP_FRAME.bottom, GAP_FRAME.top);
  const end = 1.03 * d3.max(history, (moment) => moment.seconds) || 1;
  const frame = new Frame("history", { ...GAP_FRAME, left: leftMargin(ticks), domain: [0, end] });
  frame.leftAxis(title, y, ticks);
  // The last state lasts to the frame's edge, or its step would not show.
  const moments = [...history, { ...history.at(-1), seconds: end }];
  for (const [kind, key] of [["bound", "largest"], ["median", "median"]]) {
    frame.path(kind, d3.line((moment) => frame.x(moment.seconds), (moment) => y(moment[key])).curve(d3.curveStepAfter)(moments));
  }
  drawTolerance(frame, y, tolerance, "start");
  frame.bottomAxis("seconds");
  drawLegend("#history-legend", [["bound", "largest gap"], ["median", "median gap: half of the range is within it"]]);
}
