package dev.corridor.cli.internal;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.PairReader;
import dev.corridor.solver.Sense;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The words that give a model with two parameters.
 *
 * @param models none with an export command, and otherwise one
 */
record PairInput(
    List<Path> models,
    Optional<Path> parameters,
    ExportOptions export,
    FixOptions fix,
    Optional<Sense> sense) {
  /**
   * Reads the program.
   *
   * @param stored the map that it is read for, if any
   */
  BiparametricProgram read(
      UnaryOperator<ModelReader> settings, Optional<ParameterMap> stored, PrintWriter messages) {
    fix.check();
    boolean hasCommand = export.command().isPresent();
    if (models.size() != (hasCommand ? 0 : 1)) {
      throw new InputException("give either one MODEL, or --export COMMAND");
    }
    if (parameters.isEmpty() && !(hasCommand && stored.isPresent())) {
      throw new InputException("give --parameters P.csv, with a line for each of the two");
    }
    ModelReader plain = settings.apply(new ModelReader(messages::println));
    ModelReader reader = sense.map(plain::withSense).orElse(plain);
    BiparametricProgram free =
        hasCommand
            ? export.read(
                reader,
                parameters
                    .map(new PairReader(reader)::readAxes)
                    .orElseGet(
                        () -> List.of(stored.orElseThrow().first(), stored.orElseThrow().second())),
                messages)
            : new PairReader(reader).read(models.get(0), parameters.orElseThrow());
    BiparametricProgram program = fix.applyTo(free, models);
    for (ParameterMap map : stored.stream().toList()) {
      boolean isSame =
          map.pair().equals(program.pair())
              && map.slices().stream()
                  .limit(1)
                  .allMatch(
                      one -> Fingerprint.of(program.at(one.at())).equals(one.band().fingerprint()));
      if (!isSame) {
        fix.requireSameAs(map.run().options(), "the map");
      }
    }
    return program;
  }

  /** Returns the inputs as a map records them: by name, without the user's folders. */
  Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put(
        "model", export.command().orElseGet(() -> String.valueOf(models.get(0).getFileName())));
    parameters.ifPresent(file -> labels.put("parameters", String.valueOf(file.getFileName())));
    labels.putAll(fix.labels());
    return labels;
  }
}
