// The result as a function of λ. The data's rows are:
//   pieces        [from, to, method, witnessed, Bernstein coefficients]
//   cells, spots  [from, to, lower piece, upper piece, f if proved infinite or else 0]
// A piece's number is −1 where a side is missing. Cells tile the range; spots are single λ.

/** Repeats Piece.at operation for operation, so that both give the same bits. */
function pieceAt(piece, lambda) {
  const t = piece.from === piece.to ? 0 : (lambda - piece.from) / (piece.to - piece.from);
  const part = piece.bernstein.slice();
  for (let length = part.length - 1; length > 0; length--) {
    for (let k = 0; k < length; k++) part[k] = (1 - t) * part[k] + t * part[k + 1];
  }
  return part[0];
}

function sampleCell(cell, lambda) {
  if (cell.infinite) return { lambda, lower: cell.infinite, upper: cell.infinite, gap: 0, proved: true };
  const lower = cell.lower ? pieceAt(cell.lower, lambda) : -Infinity;
  const upper = cell.upper ? pieceAt(cell.upper, lambda) : Infinity;
  return { lambda, lower, upper, gap: Math.max(0, upper - lower), proved: false };
}

/** Returns those of some sorted, disjoint stretches that share a point with [from, to]. */
function touching(stretches, [from, to]) {
  return stretches.slice(
    d3.bisector((stretch) => stretch.to).left(stretches, from),
    d3.bisector((stretch) => stretch.from).right(stretches, to),
  );
}

class Band {
  constructor(data) {
    const pieces = data.pieces.map(([from, to, method, witnessed, bernstein]) => ({ from, to, method, witnessed, bernstein }));
    const cell = ([from, to, lower, upper, infinite]) => ({ from, to, lower: pieces[lower], upper: pieces[upper], infinite });
    this.parameter = data.parameter;
    this.valueLabel = data.valueLabel;
    this.infeasibleValue = data.infeasibleValue;
    this.range = data.range;
    this.tolerance = data.tolerance;
    this.threshold = data.threshold;
    this.methods = data.methods;
    this.cells = data.cells.map(cell);
    this.spots = data.spots.map(cell);
    this.jumps = data.jumps.map(([from, to, before, after]) => ({ from, to, before, after }));
    this.points = data.points.map(([lambda, value]) => ({ from: lambda, to: lambda, lambda, value }));
    this.history = data.history.map(([seconds, largest, median]) => ({ seconds, largest, median }));
    this.marks = d3.group(data.marks.map(([from, to, kind]) => ({ from, to, kind })), (mark) => mark.kind);
  }

  marked(kind, view) {
    return touching(this.marks.get(kind) ?? [], view);
  }

  /** Returns the bounds at one λ. Where cells meet, the better of each side holds. */
  at(lambda) {
    const here = [this.cells, this.spots].flatMap((cells) => touching(cells, [lambda, lambda]));
    const proved = here.find((cell) => cell.infinite === this.infeasibleValue) ?? here.find((cell) => cell.infinite);
    const best = (side, pick) => pick(here.map((cell) => cell[side]).filter(Boolean), (piece) => pieceAt(piece, lambda));
    const cell = proved ?? { lower: best("lower", d3.greatest), upper: best("upper", d3.least) };
    return { ...sampleCell(cell, lambda), cell };
  }

  /** Samples every cell in view at its ends, its middle, and about once a column. */
  sample(view, columns) {
    const samples = [];
    for (const cell of touching(this.cells, view)) {
      const from = Math.max(cell.from, view[0]);
      const to = Math.min(cell.to, view[1]);
      const steps = 2 + Math.floor(((to - from) / (view[1] - view[0])) * columns);
      for (let k = 0; k <= steps && from < to; k++) {
        samples.push(sampleCell(cell, k === steps ? to : from + ((to - from) * k) / steps));
      }
    }
    return samples;
  }
}
