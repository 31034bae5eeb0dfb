// One strip for each side, coloured by the method whose piece is the best there.

const METHOD_COLOURS = 10;
const STRIP = 18;

function drawMethods(band, view, left) {
  const frame = new Frame("methods", { top: 2, bottom: 6 + 2 * STRIP, foot: 44, left, domain: view });
  const cells = touching(band.cells, view).filter((cell) => !cell.infinite);
  for (const [side, top] of [["upper", frame.top], ["lower", frame.top + STRIP + 3]]) {
    const known = cells.filter((cell) => cell[side]);
    for (const [method, own] of d3.group(known, (cell) => cell[side].method)) {
      frame.path(`piece method-${method % METHOD_COLOURS}`, frame.boxes(frame.spans(own, 0), top, top + STRIP));
    }
    // Seams part the pieces, but only those with room, or they would wash the colour out.
    const roomy = (cell) => frame.x(cell[side].to) - frame.x(cell[side].from) > 5;
    const starts = known.filter((cell, k) => k > 0 && known[k - 1][side] !== cell[side] && roomy(cell));
    frame.path("seam", [...new Set(starts.map((cell) => Math.round(frame.x(cell.from))))].map((x) => `M${x + 0.5},${top}v${STRIP}`).join(""));
    frame.text("", side, left - 7, top + 13, "end");
  }
  frame.bottomAxis(band.parameter);
  return frame;
}
