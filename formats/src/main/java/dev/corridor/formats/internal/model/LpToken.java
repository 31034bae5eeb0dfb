package dev.corridor.formats.internal.model;

/**
 * A word of an LP file.
 *
 * @param kind what it is
 * @param text its spelling
 * @param value a number's value; ±1 for a sign; −1, 0 or 1 for ≤, = or ≥
 * @param line the line it is in
 * @param first whether it starts its line
 */
record LpToken(Kind kind, String text, double value, int line, boolean first) {
  /** The kinds of word. A label is a name with a colon behind it, and the type of a set has two. */
  enum Kind {
    NAME,
    LABEL,
    SET_TYPE,
    NUMBER,
    SIGN,
    TIMES,
    RELATION,
    SECTION,
    END_OF_FILE
  }

  boolean is(Kind wanted) {
    return kind == wanted;
  }

  boolean endsSection() {
    return kind == Kind.SECTION || kind == Kind.END_OF_FILE;
  }
}
