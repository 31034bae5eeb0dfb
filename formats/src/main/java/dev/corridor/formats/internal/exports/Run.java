package dev.corridor.formats.internal.exports;

/**
 * Neighbouring samples of a datum that follow one law.
 *
 * @param first the first of them, in rising order
 * @param last the last
 */
record Run(int first, int last, Course law) {
  /** An offset below this share of a datum's size may be due to rounding. */
  private static final double NO_OFFSET = 1e-3;

  boolean isConstant() {
    return !law.moves();
  }

  /** A polynomial says little beyond its samples. */
  boolean isInterpolated() {
    return law.family().equals(Interpolant.WORDS);
  }

  /** Returns a text that is the same for laws which differ only in the size of their numbers. */
  String form(double size) {
    if (isConstant()) {
      return "level";
    }
    return (law.family().isEmpty() ? law.parts().get(0).shape().toString() : law.family())
        + (Math.abs(law.value()) > NO_OFFSET * size ? " with an offset" : "");
  }
}
