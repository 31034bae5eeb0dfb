// Joins the data, the charts and the controls.

const band = new Band(JSON.parse(document.getElementById("data").textContent));
const single = band.range[0] === band.range[1];
const navigation = new Navigation(band, { onView: drawSoon, onCursor: read });
const frames = {};
let chart;
let pending = false;

function draw() {
  const margin = single ? Math.max(1, Math.abs(band.range[0]) / 2) : 0;
  const view = [navigation.view[0] - margin, navigation.view[1] + margin];
  const samples = band.sample(view, Math.min(innerWidth, 1000));
  chart = new BandChart(band, view, samples, { all: d3.select("#all-values").property("checked"), zoomed: navigation.zoomed });
  frames.band = chart.frame;
  d3.select("#band").attr("data-from", view[0]).attr("data-to", view[1]);
  if (!single) {
    frames.gaps = drawGaps(band, view, samples, chart.frame.left);
    frames.methods = drawMethods(band, view, chart.frame.left);
  }
  d3.selectAll("#zoom-out, #zoom-reset").property("disabled", !navigation.zoomed);
  showCursor(band.at(navigation.cursor));
}

/** Draws once a frame, however many events arrive. */
function drawSoon() {
  if (pending) return;
  pending = true;
  requestAnimationFrame(() => {
    pending = false;
    draw();
  });
}

function showCursor(reading) {
  if (single) return;
  chart.showCursor(reading);
  frames.gaps.showCursor(reading.lambda);
  frames.methods.showCursor(reading.lambda);
}

function read({ speak }) {
  const reading = band.at(navigation.cursor);
  showReading(band, reading, { speak });
  showCursor(reading);
}

if (single) {
  d3.selectAll("#gaps-card, #methods, #keys, .controls").attr("hidden", "");
} else {
  for (const id of ["band", "gaps", "methods"]) navigation.attach(id, () => frames[id]);
  navigation.listen();
}
onTypedLambda(band, (lambda) => navigation.read(lambda));
d3.select("#all-values").on("change", drawSoon);
addEventListener("resize", () => {
  drawSoon();
  drawHistory(band);
});
draw();
drawHistory(band);
read({ speak: false });
