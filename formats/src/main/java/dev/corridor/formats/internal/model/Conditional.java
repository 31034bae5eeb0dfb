package dev.corridor.formats.internal.model;

import java.util.List;

/**
 * A row that need not hold in every solution. Indicator constraints, special ordered sets and
 * semi-continuous columns are all read as such rows, which {@link BigM} then makes linear.
 *
 * @param switches binary columns, of which at most one is 1
 * @param holdsWhenOn whether the row holds if one of them is 1; otherwise it holds if none is
 * @param subject what the user calls this, such as "the indicator constraint 'c'"
 * @param line where the file says it
 */
public record Conditional(
    String row, List<String> switches, boolean holdsWhenOn, String subject, int line) {
  /** Returns what must be the same in all exports of a model. */
  public List<Object> meaning() {
    return List.of(row, switches, holdsWhenOn);
  }
}
