package dev.corridor.cli.internal;

import dev.corridor.core.Result;
import dev.corridor.formats.ResultJson;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command on one stored result. */
abstract class ResultCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "RESULT", description = "A result file from 'bound --out'.")
  private Path file;

  final Path file() {
    return file;
  }

  final Result result() {
    return ResultJson.read(file);
  }
}
