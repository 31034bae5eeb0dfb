package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import dev.corridor.formats.Certificate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Re-check a result against the model in exact arithmetic, with no solver.")
final class VerifyCommand extends ResultCommand {
  @Parameters(
      index = "1..2",
      arity = "1..2",
      paramLabel = "MODEL",
      description = "The model, or its two exports, as given to 'bound'.")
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

  @Override
  public Integer call() {
    Result result = result();

    Verification verification =
        Certificate.open(certificate)
            .verify(result, model.read(models, () -> exportRange(result), err()));
    verification.describe().forEach(out()::println);
    return verification.accepted() ? 0 : Main.FAILED;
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
