package dev.corridor.cli.internal;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.Certificate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a stored result, its certificate and the model that they are for. */
abstract class CertificateCommand extends ResultCommand {
  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "MODEL",
      description = "The model, or its exports, as given to 'bound'.")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--certificate",
      required = true,
      paramLabel = "F",
      description = "The certificate written with the result.")
  private Path certificate;

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--from",
      paramLabel = "A",
      description = "Where the first export was written (default: the result's left end).")
  private @Nullable Double from;

  @Option(
      names = "--to",
      paramLabel = "B",
      description = "Where the second export was written (default: its right end).")
  private @Nullable Double to;

  final Path certificateFile() {
    return certificate;
  }

  final Certificate certificate() {
    return Certificate.open(certificate);
  }

  final BiparametricProgram program(ParameterMap map, Optional<Path> parameters) {
    return model.forMap(models, parameters).read(reader -> reader, Optional.of(map), err());
  }

  /** Whether the command line speaks of a model at all. */
  final boolean hasModel() {
    return !models.isEmpty() || model.isParametric(models) || model.fixesColumns();
  }

  /**
   * A result may have been made with straight lines between two exports, whatever those suggest.
   */
  final ParametricProgram program(Result result) {
    model.readFor(result);
    Supplier<ParametricProgram> reading =
        () -> model.read(models, () -> exportRange(result), result.parameter(), err());
    if (!model.guesses(models)) {
      return reading.get();
    }
    String doubt;
    try {
      ParametricProgram guessed = reading.get();
      if (!guessed.isCurved() || Fingerprint.of(guessed).equals(result.fingerprint())) {
        return guessed;
      }
      doubt = "their numbers show curves";
    } catch (InputException e) {
      doubt = "their numbers may follow a curve";
    }
    model.takeLines();
    return reading.get().toBuilder()
        .assume(
            "The result joins the two exports by straight lines, though "
                + doubt
                + "; run it again with a third export.")
        .build();
  }

  private Interval exportRange(Result result) {
    Interval range =
        new Interval(
            from == null ? result.range().from() : from, to == null ? result.range().to() : to);
    if (!range.contains(result.range())) {
      throw new InputException(
          "the exports say nothing outside " + range + ", and the result covers " + result.range());
    }
    return range;
  }
}
