package dev.corridor.formats;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.MapAxis;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Term;
import dev.corridor.formats.internal.exports.ExportFolder;
import dev.corridor.formats.internal.model.Model;
import dev.corridor.formats.internal.model.Names;
import dev.corridor.formats.internal.model.ParameterTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Combines the two lines of a parameter file into one program. */
final class PairTable {
  private final ModelReader reader;
  private final Path file;
  private final List<ParameterTable.Line> lines;
  private final List<MapAxis> axes;
  private final ParameterReader parameters;

  PairTable(ModelReader reader, Path file, List<ParameterTable.Line> lines, List<MapAxis> axes) {
    this.reader = reader;
    this.file = file;
    this.lines = lines;
    this.axes = axes;
    parameters = reader.parameters(file);
  }

  private ParametricProgram moved(ParameterTable.Line line, Model model) {
    return parameters.at(
        line,
        () -> {
          ParametricProgram program = parameters.inModel(line, model);
          program.requireDefinedOn(line.range());
          return program;
        });
  }

  private Model held(ParameterTable.Line line, Model model, double value) {
    return model.changed(plain -> moved(line, plain), value);
  }

  /** Applies two lines that are scales or deltas. */
  BiparametricProgram on(Model model) {
    List<ParametricProgram> alone = lines.stream().map(line -> moved(line, model)).toList();
    Optional<String> shared = shared(alone.get(0), alone.get(1));
    if (shared.isPresent() && lines.get(0).way() != lines.get(1).way()) {
      throw new InputException(
          file
              + ": a scale and a delta both move "
              + shared.get()
              + ", and their order is not known; give both in one way, or use --export");
    }
    Optional<String> sentence =
        shared.map(
            number ->
                "Where both parameters move a number, such as %s, their %s."
                    .formatted(
                        number,
                        lines.get(0).way() == ParameterTable.Way.SCALE
                            ? "factors multiply"
                            : "changes add up"));
    BiparametricProgram.Sections sections =
        (moving, other) -> {
          int k = axes.indexOf(moving);
          ParameterTable.Line line = lines.get(k);
          ParameterTable.Line rest = lines.get(1 - k);
          return moved(line, held(rest, model, other));
        };
    return assuming(BiparametricProgram.of(axes.get(0), axes.get(1), sections), sentence);
  }

  /** Applies a scale or a delta to each export of the other line's command. */
  BiparametricProgram onExports(Model model, ParameterTable.Line exported) {
    int k = lines.indexOf(exported);
    ParameterTable.Line rest = lines.get(1 - k);
    ParametricProgram unused = moved(rest, model);
    Map<Double, Model> models = new HashMap<>();
    BiparametricProgram program =
        ExportFolder.use(
            Optional.empty(),
            reader.messages(),
            folder -> {
              ExportCommand command =
                  parameters.at(exported, () -> parameters.command(exported, folder));
              try (ExportJobs jobs = reader.jobs(command, Optional.empty(), value -> {})) {
                DoubleFunction<Model> export =
                    value ->
                        models.computeIfAbsent(
                            value, at -> parameters.at(exported, () -> reader.load(jobs.at(at))));
                return PairReader.explore(
                    reader,
                    axes.get(0),
                    axes.get(1),
                    (moving, other, work) ->
                        work.apply(
                            value ->
                                moving.equals(axes.get(k))
                                    ? held(rest, export.apply(value), other)
                                    : held(rest, export.apply(other), value)));
              }
            });
    if (program.sense() != model.program().sense()) {
      throw new InputException(
          file + ": the exports optimise in the other direction than the model");
    }
    return assuming(
        program,
        Optional.of(
            "%s changes each export at a value of %s.".formatted(rest.name(), exported.name())));
  }

  /** Names a number that moves in both of two changes to one model, if there is one. */
  private static Optional<String> shared(ParametricProgram one, ParametricProgram other) {
    Set<List<String>> places = places(one);
    places.retainAll(places(other));
    return places.stream()
        .findFirst()
        .map(
            place ->
                "the number in row "
                    + Names.quote(place.get(0))
                    + " and column "
                    + Names.quote(place.get(1)));
  }

  private static Set<List<String>> places(ParametricProgram program) {
    Set<List<String>> places = new LinkedHashSet<>();
    BiConsumer<Integer, Integer> add =
        (i, j) ->
            places.add(
                List.of(
                    i < 0 ? program.objectiveName() : program.rowName(i),
                    j < 0 ? "RHS" : program.columnName(j)));
    program.delta().forEach((i, j, slope) -> add.accept(i, j));
    program.terms().forEach(term -> add.accept(term.row(), term.column()));
    IntStream.range(0, program.columns())
        .filter(j -> program.costSlope().get(j) != 0)
        .forEach(j -> add.accept(Term.OBJECTIVE, j));
    IntStream.range(0, program.rows())
        .filter(i -> program.rowLowSlope().get(i) != 0 || program.rowHighSlope().get(i) != 0)
        .forEach(i -> add.accept(i, Term.ONE));
    if (program.constantSlope() != 0) {
      add.accept(Term.OBJECTIVE, Term.ONE);
    }
    return places;
  }

  private static BiparametricProgram assuming(
      BiparametricProgram program, Optional<String> sentence) {
    return sentence
        .map(one -> program.changed(end -> end.toBuilder().assume(one).build()))
        .orElse(program);
  }
}
