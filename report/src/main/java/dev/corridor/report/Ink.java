package dev.corridor.report;

/** How the figure draws each thing. Hatching and dashes keep them apart in a grey print. */
enum Ink {
  BAND("#c9ddf3", "#14569e", "none"),
  OPEN("#fbe3b5", "#c47400", "none"),
  INFEASIBLE("url(#infeasible)", "#6b7280", "none"),
  UNBOUNDED("url(#unbounded)", "#8a4fbf", "none"),
  SOLVE("#1b2430", "#1b2430", "none"),
  NO_OPTIMUM("none", "#1b2430", "none"),
  JUMP("none", "#b8236b", "2 3"),
  THRESHOLD("none", "#1b2430", "7 4"),
  HOLDS("#b5e2c4", "none", "none"),
  FAILS("#f5c2bd", "none", "none"),
  UNDECIDED("#9aa3af", "none", "none"),
  // Blue against vermilion, from Okabe and Ito's colours for the colour-blind.
  FIRST("#a3cdea", "#0072b2", "none"),
  SECOND("#f6c9a0", "#d55e00", "5 2.5"),
  NEUTRAL("#cfd4db", "#39424e", "none"),
  BETWEEN("#dfe3e8", "none", "none"),
  NEITHER("#eceef1", "#9aa3af", "none"),
  FIRST_HATCH("url(#first-hatch)", "#0072b2", "none"),
  SECOND_HATCH("url(#second-hatch)", "#d55e00", "none"),
  LINE("none", "#1b2430", "none"),
  // What lies over a heat map.
  WIDE("url(#wide)", "#c47400", "none"),
  CLEAR("none", "#1b2430", "none"),
  BEYOND("url(#beyond)", "#000", "none"),
  BREAK_EVEN("#c9ced6", "#000", "none");

  final String fill;
  final String stroke;
  final String dashes;

  Ink(String fill, String stroke, String dashes) {
    this.fill = fill;
    this.stroke = stroke;
    this.dashes = dashes;
  }

  void box(Markup svg, double x, double y, double width, double height) {
    svg.shape("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill);
  }

  void line(Markup svg, double x1, double y1, double x2, double y2) {
    svg.shape(
        "line",
        "x1",
        x1,
        "y1",
        y1,
        "x2",
        x2,
        "y2",
        y2,
        "stroke",
        stroke,
        "stroke-width",
        1.2,
        "stroke-dasharray",
        dashes);
  }

  void path(Markup svg, String corners) {
    svg.shape(
        "path",
        "d",
        corners,
        "fill",
        "none",
        "stroke",
        stroke,
        "stroke-width",
        1.2,
        "stroke-linejoin",
        "round",
        "stroke-dasharray",
        dashes);
  }

  /** Defines a pattern of thin lines in this ink's colour. */
  void hatch(Markup svg, String id, int angle) {
    svg.open(
            "pattern",
            "id",
            id,
            "width",
            6,
            "height",
            6,
            "patternUnits",
            "userSpaceOnUse",
            "patternTransform",
            "rotate(" + angle + ")")
        .shape("rect", "width", 0.8, "height", 6, "fill", stroke, "opacity", 0.6)
        .close("pattern");
  }

  void point(Markup svg, double x, double y) {
    if (this == NO_OPTIMUM) {
      line(svg, x - 3, y - 3, x + 3, y + 3);
      line(svg, x - 3, y + 3, x + 3, y - 3);
    } else {
      svg.shape("circle", "cx", x, "cy", y, "r", 1.9, "fill", fill);
    }
  }

  /** Draws the legend's sample, 18 wide, to the right of a point. */
  void sample(Markup svg, double x, double y) {
    switch (this) {
      case SOLVE, NO_OPTIMUM -> point(svg, x + 9, y);
      case JUMP -> line(svg, x + 9, y - 6, x + 9, y + 6);
      case THRESHOLD, LINE -> line(svg, x, y, x + 18, y);
      default ->
          svg.shape(
              "rect",
              "x",
              x,
              "y",
              y - 5,
              "width",
              18,
              "height",
              10,
              "fill",
              fill,
              "stroke",
              stroke,
              "stroke-width",
              0.8,
              "stroke-dasharray",
              dashes);
    }
  }
}
