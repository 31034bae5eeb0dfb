package dev.corridor.cli.internal;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.MapAxis;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.PairReader;
import dev.corridor.report.Figures;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that have the user's own command export the model. */
public final class ExportOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec spec;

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

  @Option(
      names = "--export-jobs",
      paramLabel = "N",
      description = "Run up to N exports side by side (default: 1).")
  private int jobs = 1;

  @Option(
      names = "--ask-exports",
      description = "Ask the calling program for each export, as --dialogue does.")
  private boolean asks;

  private @Nullable Dialogue caller;

  /**
   * Has the exports come from another program, in place of running the command, which is then only
   * a name.
   */
  void askOf(Dialogue exporter) {
    if (format != null || kept != null || jobs != 1) {
      throw new InputException(
          "--export-as, --export-jobs and --keep-exports do not go with --dialogue");
    }
    caller = exporter;
  }

  /** Whether this process runs the exports, and so answers for their time. */
  boolean runsCommand() {
    return caller == null;
  }

  Optional<String> command() {
    if (command == null && (format != null || kept != null || jobs != 1)) {
      throw new InputException("--export-as, --export-jobs and --keep-exports go with --export");
    }
    return Optional.ofNullable(command);
  }

  /** Runs the command as often as needed. */
  ParametricProgram read(
      ModelReader reader, Interval range, PrintWriter messages, DoubleConsumer values) {
    Dialogue asked = caller();
    if (asked != null) {
      return reader.readExports(
          value -> {
            values.accept(value);
            return asked.export(value);
          },
          range);
    }
    return reader
        .withExportJobs(jobs)
        .readExports(
            command().orElseThrow(),
            format == Format.MPS ? "mps" : "lp",
            Optional.ofNullable(kept),
            range,
            value -> {
              messages.println("exporting at " + Figures.exact(value));
              values.accept(value);
            });
  }

  /** The same for two parameters. */
  BiparametricProgram read(ModelReader reader, List<MapAxis> axes, PrintWriter messages) {
    Dialogue asked = caller();
    if (asked != null) {
      return new PairReader(reader).read(axes.get(0), axes.get(1), asked::exportPoint);
    }
    return new PairReader(reader.withExportJobs(jobs))
        .read(
            axes.get(0),
            axes.get(1),
            command().orElseThrow(),
            format == Format.MPS ? "mps" : "lp",
            Optional.ofNullable(kept),
            (first, second) ->
                messages.println(
                    "exporting at " + Figures.exact(first) + " and " + Figures.exact(second)));
  }

  private @Nullable Dialogue caller() {
    if (asks && caller == null) {
      askOf(new Dialogue(System.in, Objects.requireNonNull(spec).commandLine().getOut()));
    }
    return caller;
  }
}
