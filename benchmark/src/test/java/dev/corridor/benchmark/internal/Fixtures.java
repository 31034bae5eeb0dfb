package dev.corridor.benchmark.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.fixtures.Case;
import dev.corridor.formats.ModelWriter;
import dev.corridor.formats.OutputFiles;
import dev.corridor.solver.Sense;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Small instances in a folder, and plans to run on them. */
final class Fixtures {
  static final Selection ALL = new Selection(List.of(), List.of(), Long.MAX_VALUE);

  private Fixtures() {}

  /** Returns min x with λx ≥ 1 on [1, 2], so that f = 1/λ; or max −x, so that f = −1/λ. */
  static Case hyperbola(String name, Sense sense) {
    ProgramBuilder builder = ParametricProgram.builder().sense(sense);
    int x = builder.column("x", 0, 10);
    builder.cost(x, sense.sign()).add(builder.row("r", 1, POSITIVE_INFINITY), x, 0, 1);
    return new Case(name, builder.build(), new Interval(1, 2));
  }

  static IndexEntry add(Path index, String set, Case instance) throws IOException {
    IndexEntry entry =
        new IndexEntry(
            Index.folder(index),
            set,
            instance.name(),
            instance.range(),
            OptionalDouble.empty(),
            OptionalDouble.empty());
    Files.createDirectories(entry.folder().resolve(set));
    StringWriter mps = new StringWriter();
    StringWriter delta = new StringWriter();
    ModelWriter.writeMps(instance.program(), mps);
    ModelWriter.writeDelta(instance.program(), delta);
    OutputFiles.write(entry.file(".mps"), mps.toString());
    OutputFiles.write(entry.file(IndexEntry.DELTA), delta.toString());
    Index.put(index, entry, instance.program());
    return entry;
  }

  static Plan plan(Experiment experiment, double cap, String... solvers) {
    return new Plan(
        Set.of(experiment),
        List.of(solvers),
        List.of("coefwise"),
        List.of(2),
        0.01,
        List.of(1),
        5,
        1_000_000,
        new Plan.Conduct(cap, 1, 0, 1, false, OptionalDouble.empty()));
  }

  static List<Csv.Line> lines(Path file) {
    return Csv.read(file, List.of()).lines();
  }
}
