// The main chart: the band, with its exact solves and marked stretches.

const ANSWER_HEIGHT = 18;
const POINT_SPACING = 10;

class BandChart {
  constructor(band, view, samples, { all, zoomed }) {
    Object.assign(this, { band, view, samples, legend: new Map(), remarks: [] });
    this.points = touching(band.points, view);
    this.spots = touching(band.spots, view).map((spot) => band.at(spot.from));
    const values = [...samples, ...this.spots].flatMap((sample) => [sample.lower, sample.upper]);
    const window = valueWindow(band, view, values.concat(this.points.map((point) => point.value)), {
      all, threshold: zoomed ? undefined : band.threshold,
    });
    const [top, bottom] = [28, innerWidth <= 640 ? 270 : 360];
    const scale = d3.scaleLinear(window.domain, [bottom, top]);
    // Far and infinite values land just outside the frame.
    this.y = (value) => Math.max(top - 40, Math.min(bottom + 40, Number.isFinite(value) ? scale(value) : -value));
    const ticks = window.empty ? { values: [], format: String } : linearTicks(scale, 6);
    const answer = band.threshold === undefined ? 0 : ANSWER_HEIGHT;
    this.frame = new Frame("band", { top, bottom, foot: answer + 40, left: leftMargin(ticks), domain: view });

    this.drawBand();
    this.frame.leftAxis(band.valueLabel, this.y, ticks);
    this.drawPoints();
    this.drawMarks();
    if (answer) this.drawThreshold(window.empty);
    this.frame.bottomAxis(band.parameter, bottom + answer, band.cells.length ? undefined : band.range[0]);
    if (window.outliers && !all) this.remarks.unshift("Values far from the rest lie outside the frame.");
    d3.select("#all-values-label").property("hidden", !window.outliers);
    d3.select("#remarks").text(this.remarks.join(" "));
    drawLegend("#band-legend", [...this.legend]);
  }

  inFrame(value) {
    return this.frame.top <= this.y(value) && this.y(value) <= this.frame.bottom;
  }

  drawBand() {
    const { frame, samples, y } = this;
    frame.fill(this.band, samples, (sample) => y(sample.lower), (sample) => y(sample.upper));
    for (const side of ["lower", "upper"]) {
      const known = runs(samples, (sample) => Number.isFinite(sample[side]));
      frame.path(`bound ${side}`, frame.line(known, (sample) => y(sample[side])));
      if (known.length) this.legend.set("band", "band that holds the optimal value");
    }
    const finite = samples.filter((sample) => !sample.proved);
    if (finite.length && d3.quantile(finite, 0.9, (sample) => y(sample.lower) - y(sample.upper)) < 2) {
      this.remarks.push("Where the band is thinner than its outline, the two bounds show as one line.");
    }
    if (!this.band.cells.length && !this.spots[0].proved) {
      const [{ lambda, lower, upper }] = this.spots;
      const x = frame.x(lambda);
      frame.path("area", frame.boxes([[x - 16, x + 16]], y(upper), y(lower)));
      frame.path("bound", `M${x - 16},${y(lower)}h32M${x - 16},${y(upper)}h32`);
      this.legend.set("band", "band that holds the optimal value");
    }
  }

  /** Leaves out points that would crowd the one before, since a row of them hides the band. */
  drawPoints() {
    const { frame } = this;
    const paths = { solve: "", "no-optimum": "" };
    let last = [-Infinity, 0];
    let crowded = false;
    for (const { lambda, value } of this.points) {
      const optimal = Number.isFinite(value);
      if (optimal ? !this.inFrame(value) : this.band.at(lambda).proved) continue;
      const here = [frame.x(lambda), optimal ? this.y(value) : frame.bottom - 12];
      if (Math.hypot(here[0] - last[0], here[1] - last[1]) < POINT_SPACING) {
        crowded = true;
        continue;
      }
      last = here;
      const [kind, shape, words] = optimal ? ["solve", dot, "exact solve"] : ["no-optimum", cross, "solve with no optimum"];
      paths[kind] += shape(...here);
      this.legend.set(kind, words);
    }
    for (const [kind, path] of Object.entries(paths)) frame.path(kind, path, frame.svg);
    if (crowded) this.remarks.push("Zoom in to see more of the exact solves.");
  }

  spans(kind, words = undefined) {
    const spans = this.frame.spans(this.band.marked(kind, this.view));
    if (words && spans.length) this.legend.set(kind, words);
    return spans;
  }

  drawMarks() {
    const { frame } = this;
    const { top, bottom } = frame;
    frame.path("rug", frame.boxes(this.spans("open", "open: gap above the tolerance"), bottom - 5, bottom));
    const jumps = new Set(touching(this.band.jumps, this.view).map((jump) => Math.round(frame.x((jump.from + jump.to) / 2))));
    frame.path("jump", [...jumps].map((x) => `M${x},${top}V${bottom}`).join(""));
    if (jumps.size) this.legend.set("jump", "jump");
    for (const kind of ["infeasible", "unbounded"]) frame.label(this.spans(kind, kind), kind, (top + bottom) / 2);
    const heights = { "no upper bound": top + 15, "no lower bound": bottom - 22, "no bounds": (top + bottom) / 2 };
    for (const [kind, y] of Object.entries(heights)) frame.label(this.spans(kind), kind, y, "label bare");
  }

  drawThreshold(empty) {
    const { frame } = this;
    const value = rounded(this.band.threshold, 17);
    if (!empty && this.inFrame(this.band.threshold)) frame.level(this.y(this.band.threshold), `threshold ${value}`);
    const answers = { holds: `surely ≤ ${value}`, fails: `surely > ${value}`, undecided: "undecided" };
    for (const [kind, words] of Object.entries(answers)) {
      const spans = this.spans(kind, words);
      frame.path(kind, frame.boxes(spans, frame.bottom, frame.bottom + ANSWER_HEIGHT), frame.svg);
      frame.label(spans, words, frame.bottom + 13, "label bare");
    }
  }

  showCursor({ lambda, lower, upper }) {
    this.frame.showCursor(lambda, [this.y(lower), this.y(upper)]);
  }
}
