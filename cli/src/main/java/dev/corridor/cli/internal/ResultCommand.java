package dev.corridor.cli.internal;

import dev.corridor.core.Decisions;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.Result;
import dev.corridor.formats.DecisionsJson;
import dev.corridor.formats.MapJson;
import dev.corridor.formats.ResultJson;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command on one stored result. */
abstract class ResultCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "RESULT", description = "A file that --out has written.")
  private Path file;

  final Path file() {
    return file;
  }

  final Result result() {
    return ResultJson.read(file);
  }

  /** Returns the decisions in the file, if it says that it holds those. */
  final Optional<Decisions> decisions() {
    return DecisionsJson.isOne(file) ? Optional.of(DecisionsJson.read(file)) : Optional.empty();
  }

  /** Returns the map in the file, if it says that it holds one. */
  final Optional<ParameterMap> map() {
    return MapJson.isOne(file) ? Optional.of(MapJson.read(file)) : Optional.empty();
  }
}
