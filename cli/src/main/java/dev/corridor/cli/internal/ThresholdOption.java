package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The value whose regions a map's summary and figure show. */
final class ThresholdOption {
  @Option(
      names = "--threshold",
      paramLabel = "V",
      description = "On a map, show where the optimum is surely at most V, and surely above.")
  private @Nullable Double value;

  boolean isGiven() {
    return value != null;
  }

  /** Returns the option as a map records it. */
  Map<String, String> labels() {
    if (value != null && !Double.isFinite(value)) {
      throw new InputException("the threshold must be a finite number, not " + value);
    }
    return value == null ? Map.of() : Map.of("threshold", value.toString());
  }
}
