package dev.corridor.formats.internal.exports;

/**
 * Neighbouring samples of a datum that follow one law.
 *
 * @param first the first of them, in rising order
 * @param last the last
 */
record Run(int first, int last, Course law) {
  boolean isConstant() {
    return !law.moves();
  }

  /** A polynomial says little beyond its samples. */
  boolean isInterpolated() {
    return law.family().equals(Interpolant.WORDS);
  }
}
