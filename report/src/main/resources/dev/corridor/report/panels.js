// Reads the values of stacked panels out under the pointer. The data's rows are:
//   series  [panel's title, name, a band as band.js takes it or else a line's pieces]
//   piece   [from, to, Bernstein coefficients]
//   strip   [from, to, words]; where two meet, the later one holds

const data = JSON.parse(document.getElementById("data").textContent);
const [from, to] = data.range;
const figure = d3.select("#figure svg");
const frames = figure.selectAll("clipPath rect").nodes().map((rect) => {
  const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => Number(rect.getAttribute(name)));
  return { left, right: left + width, top, bottom: top + height };
});
const x = d3.scaleLinear(data.range, [frames[0].left, frames[0].right]).clamp(true);
const cursors = figure.selectAll(".cursor").data(frames).join("line").attr("class", "cursor")
  .attr("y1", (frame) => frame.top).attr("y2", (frame) => frame.bottom);

function bandReader(rows) {
  const band = new Band(rows);
  return (lambda) => {
    const { lower, upper, gap, proved } = band.at(lambda);
    const exact = `${lower} ${upper}`;
    if (proved) return { text: lower === band.infeasibleValue ? rows.infeasible : rows.unbounded, exact };
    if (lower === -Infinity && upper === Infinity) return { text: "no bounds", exact };
    const digits = Math.max(Number.isFinite(gap) ? gap : 0, band.tolerance);
    return { text: `${amount(lower, digits, -1)} to ${amount(upper, digits, 1)}`, exact };
  };
}

function lineReader(rows) {
  const pieces = rows.map(([from, to, bernstein]) => ({ from, to, bernstein }));
  return (lambda) => {
    const [piece] = touching(pieces, [lambda, lambda]);
    if (!piece) return { text: "–", exact: null };
    const value = pieceAt(piece, lambda);
    // A witness may miss 0 by a rounding error.
    const isDust = Math.abs(value) < 1e-9 * d3.max(pieces, (one) => d3.max(one.bernstein, Math.abs));
    return { text: rounded(isDust ? 0 : value, 4), exact: String(value) };
  };
}

// Panels that show the same things get a row each, under common headings.
const byPanel = d3.groups(data.series, ([panel]) => panel);
const namesOf = ([, members]) => members.map(([, name]) => name);
const isTable = byPanel.every((group) => String(namesOf(group)) === String(namesOf(byPanel[0])));
if (isTable) {
  const table = d3.select("#readout").insert("table", "#state");
  table.append("tr").selectAll("th").data(["", ...namesOf(byPanel[0])]).join("th").attr("scope", "col").text(String);
  for (const [panel, members] of byPanel) {
    const row = table.append("tr");
    row.append("th").attr("scope", "row").text(panel);
    members.forEach(() => row.append("td"));
  }
}
const cells = d3.selectAll("#readout td").nodes();
const series = data.series.map(([, name, rows], k) => {
  const cell = isTable ? d3.select(cells[k]) : d3.select("#readout").insert("div", "#state");
  if (!isTable) cell.append("label").attr("for", `value-${k}`).attr("title", name).text(name);
  const output = cell.append("output").attr("id", `value-${k}`).attr("aria-live", "off");
  return { output, reader: Array.isArray(rows) ? lineReader(rows) : bandReader(rows) };
});

function read(lambda) {
  d3.select("#at").property("value", String(lambda)).attr("aria-invalid", null);
  for (const { output, reader } of series) {
    const { text, exact } = reader(lambda);
    output.text(text).attr("title", exact);
  }
  const words = data.strip.filter(([start, end]) => start <= lambda && lambda <= end).pop()?.[2];
  d3.select("#state").text(words ? `Here: ${words}.` : "");
  cursors.attr("x1", x(lambda)).attr("x2", x(lambda));
}

/** Returns a λ of the range with no more digits than a pixel supports. */
function short(lambda) {
  if (from === to) return from;
  const places = 3 - Math.floor(Math.log10(to - from));
  return Math.max(from, Math.min(to, Number(`${Math.round(lambda * 10 ** places)}e${-places}`) || 0));
}

figure.on("pointermove pointerdown", (event) => read(short(x.invert(d3.pointer(event)[0]))));
onTypedLambda(data, read);
read(short(from / 2 + to / 2));
