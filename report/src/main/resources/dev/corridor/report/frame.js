// What all charts share: a frame with axes, and the shapes drawn in it.

const LETTER = 7;
const THINNEST = 2;

function leftMargin({ values, format }) {
  return Math.max(46, 12 + LETTER * (d3.max(values, (value) => format(value).length) ?? 0));
}

/** Splits samples into runs of those that pass a test. */
function runs(samples, passes) {
  const found = [[]];
  for (const sample of samples) {
    if (passes(sample)) found.at(-1).push(sample);
    else if (found.at(-1).length) found.push([]);
  }
  return found.filter((run) => run.length);
}

function drawLegend(selector, entries) {
  const box = "M0,1h20v10H0z";
  const samples = {
    band: [["area", box], ["bound", "M0,1h20M0,11h20"]],
    open: [["area open", box], ["rug", "M0,8h20v4H0z"]],
    solve: [["solve", dot(10, 6)]],
    "no-optimum": [["no-optimum", cross(10, 6)]],
    jump: [["jump", "M10,0v12"]],
    ...Object.fromEntries(["level", "bound", "median"].map((kind) => [kind, [[kind, "M0,6h20"]]])),
  };
  const items = d3.select(selector).html("").selectAll("li").data(entries).join("li");
  items.append("svg").selectAll("path").data(([kind]) => samples[kind] ?? [[kind, box]]).join("path")
    .attr("class", ([kind]) => kind).attr("d", ([, path]) => path);
  items.append("span").text(([, words]) => words);
}

function dot(x, y, radius = 2.3) {
  return `M${x - radius},${y}a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`;
}

function cross(x, y) {
  return `M${x - 3},${y - 3}l6,6m0,-6l-6,6`;
}

/** One chart's drawing area, emptied and laid out for the page's present width. */
class Frame {
  constructor(id, { top, bottom, foot, left, domain }) {
    this.id = id;
    this.svg = d3.select(`#${id}`);
    this.width = this.svg.node().getBoundingClientRect().width;
    Object.assign(this, { top, bottom, left, right: this.width - 10, domain });
    this.x = d3.scaleLinear(domain, [left, this.right]);
    this.svg.attr("height", bottom + foot).attr("viewBox", [0, 0, this.width, bottom + foot]).html("");
    this.plot = this.clipped("frame", `M${left - 1},${top - 1}H${this.right + 1}V${bottom + 1}H${left - 1}z`, this.svg);
  }

  clipped(name, path, parent = this.plot) {
    this.svg.append("clipPath").attr("id", `${this.id}-${name}`).append("path").attr("d", path);
    return parent.append("g").attr("clip-path", `url(#${this.id}-${name})`);
  }

  path(kind, path, parent = this.plot) {
    return parent.append("path").attr("class", kind).attr("d", path);
  }

  text(kind, words, x, y, anchor = "middle") {
    this.svg.append("text").attr("class", kind).attr("x", x).attr("y", y).attr("text-anchor", anchor).text(words);
  }

  /** Draws as many ticks as have room for their labels. */
  bottomAxis(title, y = this.bottom, only = undefined) {
    let ticks;
    for (let count = 10; count > 0; count--) {
      ticks = only === undefined ? linearTicks(this.x, count) : { values: [only], format: (value) => rounded(value, 15) };
      if (ticks.values.length * (leftMargin(ticks) + 6) <= this.right - this.left) break;
    }
    this.svg.append("g").attr("class", "axis").attr("transform", `translate(0,${y})`)
      .call(d3.axisBottom(this.x).tickValues(ticks.values).tickFormat(ticks.format).tickSize(4).tickSizeOuter(0))
      .selectAll("text")
      .attr("x", (value) => Math.min(0, this.width - this.x(value) - (LETTER * ticks.format(value).length) / 2));
    this.text("title", title, (this.left + this.right) / 2, y + 34);
  }

  leftAxis(title, y, { values, format }) {
    const ticks = this.svg.append("g").attr("class", "axis values").selectAll("g").data(values).join("g")
      .attr("transform", (value) => `translate(${this.left},${Math.round(y(value)) + 0.5})`);
    ticks.append("line").attr("x2", this.right - this.left);
    ticks.append("text").attr("x", -7).attr("y", 4).attr("text-anchor", "end").text(format);
    this.text("title", title, 0, this.top - 15, "start");
  }

  /** Returns where stretches lie, each wide enough to see, and joined if they then overlap. */
  spans(stretches, thinnest = THINNEST) {
    const spans = [];
    for (const { from, to } of stretches) {
      const [left, right] = [from, to].map((end) => Math.max(this.left, Math.min(this.right, this.x(end))));
      const grow = Math.max(0, thinnest - (right - left)) / 2;
      if (spans.length && spans.at(-1)[1] >= left - grow) spans.at(-1)[1] = right + grow;
      else spans.push([left - grow, right + grow]);
    }
    return spans;
  }

  boxes(spans, top = this.top - 3, bottom = this.bottom + 3) {
    return spans.map(([left, right]) => `M${left},${top}H${right}V${bottom}H${left}z`).join("");
  }

  /** Writes words in each span that has room for them. */
  label(spans, words, y, kind = "label") {
    for (const [left, right] of spans) {
      if (right - left > 6.5 * words.length + 6) this.text(kind, words, (left + right) / 2, y);
    }
  }

  /** Keeps the first, least, greatest and last sample of each pixel column, so no spike is lost. */
  corners(run, y) {
    const across = (this.right - this.left) / (this.domain[1] - this.domain[0]);
    const xs = run.map((sample) => this.left + (sample.lambda - this.domain[0]) * across);
    const ys = run.map(y);
    const corners = [];
    for (let first = 0, next; first < run.length; first = next) {
      let [least, greatest] = [first, first];
      for (next = first + 1; next < run.length && xs[next] < Math.floor(xs[first]) + 1; next++) {
        if (ys[next] < ys[least]) least = next;
        if (ys[next] > ys[greatest]) greatest = next;
      }
      for (const k of new Set([first, Math.min(least, greatest), Math.max(least, greatest), next - 1])) corners.push([xs[k], ys[k]]);
    }
    return corners;
  }

  line(runsToDraw, y) {
    return runsToDraw.map((run) => d3.line()(this.corners(run, y))).join("");
  }

  /** Fills between two curves, in another colour on the open stretches. */
  fill(band, samples, lowerY, upperY) {
    const area = runs(samples, (sample) => !sample.proved)
      .map((run) => `${d3.line()([...this.corners(run, upperY), ...this.corners(run, lowerY).reverse()])}z`).join("");
    this.path("area", area);
    this.path("area open", area, this.clipped("open", this.boxes(this.spans(band.marked("open", this.domain)))));
    for (const kind of ["infeasible", "unbounded"]) this.path(kind, this.boxes(this.spans(band.marked(kind, this.domain), 1)));
  }

  level(y, words, anchor = "end") {
    this.path("level", `M${this.left},${y}H${this.right}`);
    this.text("label", words, anchor === "end" ? this.right - 4 : this.left + 4, y - 6, anchor);
  }

  /** Moves the line that follows the read-out, with a ring at each given height. */
  showCursor(lambda, heights = []) {
    this.svg.selectAll(".cursor, .reading").remove();
    if (lambda < this.domain[0] || lambda > this.domain[1]) return;
    const x = this.x(lambda);
    this.path("cursor", `M${x},${this.top}V${this.bottom}`, this.svg);
    this.path("reading", heights.filter((y) => this.top <= y && y <= this.bottom).map((y) => dot(x, y, 3.5)).join(""), this.svg);
  }
}
