// The bounds at one λ, in figures and words.

const BOLD_DIGITS = 7;

/** Shows every digit, as a rounded bound could be untrue, but lets the last ones recede. */
function showExactly(selector, value) {
  const output = d3.select(selector);
  if (!Number.isFinite(value)) {
    output.text(value > 0 ? "+∞" : "−∞");
    return;
  }
  const [, whole, fraction, exponent] = String(value).match(/^(-?\d+)(\.\d+)?(e.*)?$/);
  const bold = Math.max(whole.length, whole.startsWith("-") + BOLD_DIGITS + 1);
  const digits = whole + (fraction ?? "");
  output.text(minus(digits.slice(0, bold)));
  output.append("span").attr("class", "fine").text(digits.slice(bold));
  output.append("span").text(exponent ?? "");
}

function describe(band, { lambda, lower, gap, proved, cell }) {
  const outcome = (value) => (value === band.infeasibleValue ? "infeasible" : "unbounded");
  if (proved) return `The model is proved ${outcome(lower)} here.`;
  const source = (side) => {
    const piece = cell[side];
    if (!piece) return `no ${side} bound`;
    return `${side} by ${band.methods[piece.method] || "an unnamed method"}${piece.witnessed ? "" : ", on the solver's word"}`;
  };
  const [point] = touching(band.points, [lambda, lambda]);
  const solve = point ? ` Exact solve: ${Number.isFinite(point.value) ? rounded(point.value, 10) : outcome(point.value)}.` : "";
  return `${gap <= band.tolerance ? "Within the tolerance" : "Open"}; ${source("lower")}; ${source("upper")}.${solve}`;
}

function showReading(band, reading, { speak }) {
  d3.select("#at").property("value", String(reading.lambda)).attr("aria-invalid", null);
  showExactly("#lower", reading.lower);
  showExactly("#upper", reading.upper);
  d3.select("#gap").text(reading.proved ? "–" : rounded(reading.gap));
  const words = describe(band, reading);
  d3.select("#state").text(words);
  if (speak) {
    d3.select("#spoken").text(`${band.parameter} ${reading.lambda}: from ${reading.lower} to ${reading.upper}. ${words}`);
  }
}

/** Calls back with each λ of the range that is typed in. */
function onTypedLambda(band, accept) {
  const [from, to] = band.range;
  d3.select("#at").on("change", ({ target }) => {
    const lambda = Number(target.value.trim().replace("−", "-") || NaN);
    if (from <= lambda && lambda <= to) {
      accept(lambda);
      return;
    }
    target.setAttribute("aria-invalid", "true");
    d3.selectAll("#readout output").text("–");
    d3.selectAll("#state, #spoken").text(`Enter a number from ${from} to ${to}.`);
  });
}
