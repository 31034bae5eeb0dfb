package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.ModelReader;
import dev.corridor.formats.OutputFiles;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Capability;
import dev.corridor.solver.Solver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads instances. Reference values that a folder lacks are computed once, and kept with the
 * results.
 *
 * <p>They come from {@code highs}, or else from the first chosen back end that can solve the
 * instance.
 */
record Loader(Corridor corridor, Plan plan, Path out, Cancellation cancellation) {
  private static final String PREFERRED = "highs";

  Subject load(IndexEntry entry, Consumer<String> messages) {
    ModelReader reader =
        new ModelReader(
            message -> {
              if (message.startsWith("warning: ")) {
                messages.accept(message);
              }
            });
    ParametricProgram program = reader.read(entry.model(), entry.file(IndexEntry.DELTA));
    Path truth = entry.file(IndexEntry.TRUTH);
    References references =
        Files.exists(truth)
            ? References.read(truth, program.sense(), entry.range())
            : computed(entry, program, messages);
    if (references.points().isEmpty()) {
      throw new InputException(
          truth
              + (Files.exists(truth)
                  ? ": there are no values in it"
                  : " is missing, and no point was solved within the time limit"));
    }
    return new Subject(entry, program, references);
  }

  private References computed(
      IndexEntry entry, ParametricProgram program, Consumer<String> messages) {
    double cap = plan.conduct().timeLimit();
    Path folder = out.resolve("references").resolve(entry.set());
    OutputFiles.createFolder(folder);
    String stem = entry.name() + "." + Digest.of(Fingerprint.of(program), entry.range());
    Path whole = folder.resolve(stem + IndexEntry.TRUTH);
    Path capped = folder.resolve(stem + "." + cap + "s" + IndexEntry.TRUTH);
    for (Path kept : List.of(whole, capped)) {
      if (Files.exists(kept)) {
        return References.read(kept, program.sense(), entry.range());
      }
    }
    String solver =
        Stream.concat(Stream.of(PREFERRED), plan.solvers().stream())
            .filter(name -> canSolve(name, program))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        entry.file(IndexEntry.TRUTH)
                            + " is missing, and no chosen back end can compute it"));
    messages.accept(entry.id() + ": computing reference values with " + solver);
    try (Deadline deadline = Deadline.after(cap, cancellation)) {
      References references =
          References.solve(
              corridor.solver(solver, messages),
              program,
              entry.range(),
              References.POINTS,
              deadline);
      if (!cancellation.isRequested() && !references.points().isEmpty()) {
        references.write(references.points().size() == References.POINTS ? whole : capped);
      }
      return references;
    }
  }

  private boolean canSolve(String name, ParametricProgram program) {
    Solver solver = corridor.solvers().get(name);
    return solver != null && solver.unavailable().isEmpty() && takes(solver, program);
  }

  static boolean takes(Solver solver, ParametricProgram program) {
    return !program.hasIntegers() || solver.capabilities().contains(Capability.INTEGERS);
  }
}
