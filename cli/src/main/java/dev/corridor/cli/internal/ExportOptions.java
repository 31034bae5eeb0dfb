package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.ModelReader;
import dev.corridor.report.Figures;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that have the user's own command export the model. */
public final class ExportOptions {
  private enum Format {
    LP,
    MPS
  }

  @Option(
      names = "--export",
      paramLabel = "COMMAND",
      description =
          "A command that writes the model, such as 'python make.py {value} {file}'; it is run at as few values as needed.")
  private @Nullable String command;

  @Option(
      names = "--export-as",
      paramLabel = "lp|mps",
      description = "What {file} ends in (default: lp).")
  private @Nullable Format format;

  @Option(
      names = "--keep-exports",
      paramLabel = "DIR",
      description = "Keep the files that --export writes, in this folder.")
  private @Nullable Path kept;

  private @Nullable DoubleFunction<Path> caller;

  /**
   * Has the exports come from another program, in place of running the command, which is then only
   * a name.
   */
  void askOf(DoubleFunction<Path> exporter) {
    if (format != null || kept != null) {
      throw new InputException("--export-as and --keep-exports do not go with --dialogue");
    }
    caller = exporter;
  }

  Optional<String> command() {
    if (command == null && (format != null || kept != null)) {
      throw new InputException("--export-as and --keep-exports go with --export");
    }
    return Optional.ofNullable(command);
  }

  /** Runs the command as often as needed. */
  ParametricProgram read(
      ModelReader reader, Interval range, PrintWriter messages, DoubleConsumer values) {
    DoubleFunction<Path> asked = caller;
    if (asked != null) {
      return reader.readExports(
          value -> {
            values.accept(value);
            return asked.apply(value);
          },
          range);
    }
    return reader.readExports(
        command().orElseThrow(),
        format == Format.MPS ? "mps" : "lp",
        Optional.ofNullable(kept),
        range,
        value -> {
          messages.println("exporting at " + Figures.exact(value));
          values.accept(value);
        });
  }
}
