package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Quantity;
import dev.corridor.formats.QuantityReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which quantities to enclose. */
final class QuantityOptions {
  @Option(
      names = "--quantity",
      paramLabel = "NAME=COLUMNS",
      description =
          "The sum of the matching columns, or a row's activity; * and ? are wildcards. Repeatable.")
  private List<String> sums = new ArrayList<>();

  @Option(
      names = "--quantities",
      paramLabel = "Q.csv",
      description = "Weighted sums: a CSV file of quantity,column,weight.")
  private @Nullable Path file;

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Refuses what is wrong on its face, before any export. */
  void requireWellFormed() {
    if (sums.isEmpty() && file == null) {
      throw new InputException(
          "say what to enclose: give --quantity NAME=COLUMNS or --quantities Q.csv");
    }
    if (file != null && !Files.exists(file)) {
      throw new InputException(file + ": cannot read: no such file");
    }
    for (String sum : sums) {
      if (sum.isBlank() || sum.startsWith("=") || sum.indexOf('=') == sum.length() - 1) {
        throw new InputException(
            "--quantity needs NAME=COLUMNS, not '" + sum.replaceAll("\\p{Cc}", "?") + "'");
      }
    }
  }

  /** Returns the quantities. One that is given without a name goes by its pattern. */
  List<Quantity> read(QuantityReader reader, PrintWriter messages) {
    List<Quantity> quantities = new ArrayList<>();
    for (String sum : sums) {
      String[] parts = sum.split("=", 2);
      quantities.add(reader.matching(parts[0], parts[parts.length - 1]));
    }
    file().ifPresent(path -> quantities.addAll(reader.read(path, messages::println)));
    return quantities;
  }
}
