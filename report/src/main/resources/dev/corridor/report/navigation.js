// The stretch in view and the λ being read, as moved by pointer, keys and buttons.

const ZOOM_STEP = 3;
const SNAP_PIXELS = 4;

class Navigation {
  constructor(band, { onView, onCursor }) {
    Object.assign(this, { band, onView, onCursor, view: band.range });
    const [from, to] = band.range;
    // Any narrower, and neighbouring pixels would be the same number.
    this.narrowest = Math.min(to - from, 1e-11 * Math.max(Math.abs(from), Math.abs(to)));
    this.cursor = from === to ? from : this.round(from / 2 + to / 2, 100);
  }

  get width() {
    return this.view[1] - this.view[0];
  }

  get zoomed() {
    return this.view[0] > this.band.range[0] || this.view[1] < this.band.range[1];
  }

  /** Returns the size of a round step, of which the view holds at least so many. */
  step(steps) {
    return 10 ** Math.floor(Math.log10(this.width / steps));
  }

  /** Drops the digits that a step cannot tell apart, and keeps λ in the range. */
  round(lambda, steps) {
    const power = Math.round(Math.log10(this.step(steps)));
    const short = Number(`${Math.round(lambda / 10 ** power)}e${power}`);
    return Math.max(this.band.range[0], Math.min(this.band.range[1], Number.isFinite(short) ? short : lambda));
  }

  /** Shows a stretch of some width, with a λ at a given share of the way across. */
  show(width, anchor, share) {
    const [from, to] = this.band.range;
    const kept = Math.max(this.narrowest, width);
    const left = Math.max(from, Math.min(to - kept, anchor - share * kept));
    this.view = kept >= (to - from) * (1 - 1e-9) ? [from, to] : [left, Math.min(to, left + kept)];
    this.onView();
  }

  zoom(factor) {
    const inView = this.view[0] <= this.cursor && this.cursor <= this.view[1];
    this.show(this.width / factor, inView ? this.cursor : d3.mean(this.view), 0.5);
  }

  /** Reads at a λ, panning to it if need be. */
  read(lambda, speak = true) {
    this.cursor = lambda;
    if (lambda < this.view[0] || lambda > this.view[1]) this.show(this.width, lambda, 0.5);
    this.onCursor({ speak });
  }

  /** Lets the pointer read, zoom and pan on a chart, whose frame changes with every drawing. */
  attach(id, frame) {
    const svg = d3.select(`#${id}`);
    svg.on("pointermove pointerdown", (event) => {
      if (event.isPrimary && !(event.pointerType === "mouse" && event.buttons)) this.point(frame(), d3.pointer(event)[0]);
    });
    // d3 tracks the gestures, and each change of its transform is applied to the view as it is now.
    let last = d3.zoomIdentity;
    const gestures = d3.zoom().duration(0)
      // The plain wheel and one finger are left to scroll the page.
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button))
      .wheelDelta((event) => -Math.max(-0.7, Math.min(0.7, event.deltaY * (event.deltaMode ? 0.2 : 0.02))))
      .on("zoom", ({ transform }) => {
        const x = frame().x.copy().domain(this.view);
        const [left, right] = x.range().map((pixel) => x.invert(last.applyX(transform.invertX(pixel))));
        last = transform;
        this.show(right - left, left / 2 + right / 2, 0.5);
      })
      .on("end", () => svg.property("__zoom", (last = d3.zoomIdentity)));
    svg.call(gestures).on("pointerup", ({ pointerType }) => {
      if (pointerType === "mouse") document.getElementById("band").focus({ preventScroll: true, focusVisible: false });
    });
  }

  /** Reads under the pointer, or at an exact solve so near that no pixel would hit it. */
  point(frame, pixel) {
    const within = (x) => Math.max(this.view[0], Math.min(this.view[1], frame.x.invert(x)));
    const near = [within(pixel - SNAP_PIXELS), within(pixel + SNAP_PIXELS)];
    const solves = touching(this.band.points, near);
    const lambda = solves.length === 1 ? solves[0].lambda : this.round(within(pixel), frame.right - frame.left);
    this.read(Math.max(this.view[0], Math.min(this.view[1], lambda)), false);
  }

  listen() {
    const reset = () => this.show(Infinity, this.cursor, 0.5);
    const move = (steps) => this.read(this.round(this.cursor + steps * this.step(50), 50));
    const keys = {
      ArrowLeft: (far) => move(far ? -10 : -1),
      ArrowRight: (far) => move(far ? 10 : 1),
      Home: () => this.read(this.view[0]),
      End: () => this.read(this.view[1]),
      "+": () => this.zoom(ZOOM_STEP),
      "=": () => this.zoom(ZOOM_STEP),
      "-": () => this.zoom(1 / ZOOM_STEP),
      0: reset,
    };
    d3.select("#band").on("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, event.key)) return;
      event.preventDefault();
      keys[event.key](event.shiftKey);
    });
    d3.select("#zoom-in").on("click", keys["+"]);
    d3.select("#zoom-out").on("click", keys["-"]);
    d3.select("#zoom-reset").on("click", reset);
    d3.selectAll("#places button").on("click", ({ currentTarget }) => {
      const [from, to] = [Number(currentTarget.dataset.from), Number(currentTarget.dataset.to)];
      const middle = from / 2 + to / 2;
      this.show(4 * (to - from) || (this.band.range[1] - this.band.range[0]) / 100, middle, 0.5);
      this.read(from === to ? from : this.round(middle, 100));
      document.getElementById("band").focus({ preventScroll: true });
      document.getElementById("band-card").scrollIntoView();
    });
  }
}
