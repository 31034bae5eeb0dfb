package dev.corridor.core;

/**
 * One of the two parameters of a map.
 *
 * @param range its values, which are more than one
 */
public record MapAxis(String name, Interval range) {
  /** Refuses a blank name, and a range of one value. */
  public MapAxis {
    if (name.isBlank()) {
      throw new InputException("a parameter needs a name");
    }
    if (range.width() == 0) {
      throw new InputException(
          "a map needs a range with from < to, not " + range + "; for one value, use a band");
    }
  }

  /** Returns the name in quotes, and fit for a message of one line. */
  String quoted() {
    return Datum.quote(name);
  }
}
