package dev.corridor.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that a plan decides, such as a capacity or the emissions: a weighted sum of columns and
 * of rows' activities. A row's activity is the sum of its coefficients times the columns.
 *
 * @param name what the user calls it
 * @param columns the weight of each column, by its name
 * @param rows the weight of each row's activity, by its name
 */
public record Quantity(String name, Map<String, Double> columns, Map<String, Double> rows) {
  /** Copies the maps, and refuses a quantity without a name or without any weight. */
  public Quantity {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    if (name.isBlank()) {
      throw new InputException("a quantity needs a name");
    }
    if (columns.isEmpty() && rows.isEmpty()) {
      throw new InputException("the quantity '" + name + "' has no column");
    }
    if (!columns.values().stream().allMatch(Double::isFinite)
        || !rows.values().stream().allMatch(Double::isFinite)) {
      throw new InputException("the quantity '" + name + "' has a weight that is not finite");
    }
  }

  /** Returns the sum of some columns. */
  public static Quantity sumOf(String name, String... columns) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (String column : columns) {
      weights.put(column, 1.0);
    }
    return new Quantity(name, weights, Map.of());
  }
}
