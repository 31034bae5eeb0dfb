// Reads a map's bounds out under the pointer. The data has one map, or two to subtract. Its rows are:
//   tile    [ends along, ends across, shares at those, lower rulings, upper rulings, f if infinite or else 0]
//   ruling  [Bernstein coefficients along the tile at its first end across, and at its last]
//   region  [words, rectangles]
// A map's shares tabulate its shape in even steps across, and are empty if that is a line.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const inputs = [byId("first"), byId("second")];
const figure = document.querySelector("#figure svg");
const [left, top, width, height] = ["x", "y", "width", "height"].map((name) =>
  Number(figure.querySelector("clipPath rect").getAttribute(name)));
const cursor = figure.appendChild(document.createElementNS(figure.namespaceURI, "path"));
cursor.setAttribute("class", "cursor");

const holds = ([from, to], value) => from <= value && value <= to;
const shareOf = ([from, to], value) => (to > from ? Math.max(0, Math.min(1, (value - from) / (to - from))) : 0);

/** Returns shares between which the true one lies. */
function sharesAt({ range, shares }, across) {
  const share = shareOf(range, across);
  const steps = share * (shares.length - 1);
  return shares.length ? [shares[Math.floor(steps)], shares[Math.ceil(steps)]] : [share];
}

/** Returns a map's bound on the side that lies in the direction -1 or 1. */
function bound(map, point, outward) {
  const [across, along] = [point[map.across], point[1 - map.across]];
  let best = Infinity;
  for (const [ends, span, shares, lower, upper, infinite] of map.tiles) {
    if (!holds(ends, along) || !holds(span, across)) continue;
    if (infinite) return infinite;
    const weights = sharesAt(map, across).map((share) => shareOf(shares, share));
    for (const ruling of outward < 0 ? lower : upper) {
      const [start, end] = ruling.map((bernstein) => pieceAt({ from: ends[0], to: ends[1], bernstein }, along));
      best = Math.min(best, Math.max(...weights.map((weight) => outward * ((1 - weight) * start + weight * end))));
    }
  }
  return outward * best;
}

function read(point) {
  const [lower, upper] = [-1, 1].map((outward) => {
    const [one, other] = data.maps;
    const value = bound(one, point, outward) - (other ? bound(other, point, -outward) : 0);
    return Number.isNaN(value) ? outward * Infinity : value;
  });
  const gap = Math.max(data.tolerance, Number.isFinite(upper - lower) ? upper - lower : 0);
  for (const [id, value, outward] of [["lower", lower, -1], ["upper", upper, 1]]) {
    Object.assign(byId(id), { textContent: amount(value, gap, outward), title: String(value) });
  }
  inputs.forEach((input, k) => {
    input.value = String(point[k]);
    input.removeAttribute("aria-invalid");
  });
  const region = data.regions.find(([, parts]) => parts.some((part) => part.every((ends, k) => holds(ends, point[k]))));
  const words = lower === upper && !Number.isFinite(lower) ? data.infinities[Number(lower > 0)]
    : region?.[0] ?? (data.regions.length ? "undecided" : upper - lower > data.tolerance ? "wider than the tolerance" : "within the tolerance");
  byId("state").textContent = `Here: ${words}.`;
  const [x, y] = [left + width * shareOf(data.ranges[0], point[0]), top + height * (1 - shareOf(data.ranges[1], point[1]))];
  cursor.setAttribute("d", `M${left} ${y}h${width}M${x} ${top}v${height}`);
}

/** Reads at some shares of the two ranges, with no more digits than a pixel supports. */
function readNear(shares) {
  read(data.ranges.map(([from, to], k) => {
    const places = 3 - Math.floor(Math.log10(to - from));
    const value = Number(`${Math.round((from + shares[k] * (to - from)) * 10 ** places)}e${-places}`) || 0;
    return Math.max(from, Math.min(to, value));
  }));
}

for (const kind of ["pointermove", "pointerdown"]) {
  figure.addEventListener(kind, ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(figure.getScreenCTM().inverse());
    readNear([(x - left) / width, 1 - (y - top) / height]);
  });
}
for (const input of inputs) {
  input.addEventListener("change", () => {
    const point = inputs.map(({ value }) => Number(value.trim().replace("−", "-") || NaN));
    const wrong = point.findIndex((value, k) => !holds(data.ranges[k], value));
    if (wrong < 0) return read(point);
    inputs[wrong].setAttribute("aria-invalid", "true");
    ["lower", "upper"].forEach((id) => Object.assign(byId(id), { textContent: "–", title: "" }));
    byId("state").textContent = `Enter a number from ${data.ranges[wrong].join(" to ")}.`;
  });
}
readNear([0.5, 0.5]);
