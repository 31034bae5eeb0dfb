package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.ParametricProgram;
import dev.corridor.report.Figures;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs what the journal lacks of a plan, an instance at a time. Thread-safe. */
final class Campaign {
  private final Corridor corridor;
  private final Plan plan;
  private final Journal journal;
  private final Guard guard;
  private final Loader loader;
  private final Cancellation cancellation;
  private final WarmUp warmUp;
  private final Tally tally;
  private final Row setup;

  Campaign(Loader loader, Journal journal, Guard guard) {
    this.loader = loader;
    this.journal = journal;
    this.guard = guard;
    corridor = loader.corridor();
    plan = loader.plan();
    cancellation = loader.cancellation();
    warmUp = new WarmUp(corridor, plan, cancellation);
    Plan.Conduct conduct = plan.conduct();
    tally = new Tally(conduct.requiredClosed());
    Environment environment = Environment.of(corridor);
    setup =
        Row.EMPTY
            .with(Column.MACHINE, environment.machine())
            .with(Column.BUILD, environment.build())
            .with(Column.TIME_LIMIT, conduct.timeLimit())
            .with(Column.JOBS, conduct.jobs())
            .with(Column.COLD_POINTS, conduct.coldPoints())
            .with(Column.WARM_UP, conduct.warmUp());
  }

  Tally tally() {
    return tally;
  }

  void run(IndexEntry entry, Consumer<String> messages) {
    Row named = setup.with(Column.SET, entry.set()).with(Column.INSTANCE, entry.name());
    Row question = named.with(Column.EXPERIMENT, Row.LOAD);
    List<Subject> loaded = new ArrayList<>();
    Row load =
        guard.run(
            question,
            () -> {
              Subject subject = loader.load(entry, messages);
              Row row =
                  question
                      .with(Row.State.DONE)
                      .with(Column.DATA, subject.digest())
                      .with(Column.REFERENCES, subject.references().points().size());
              loaded.add(subject);
              return row;
            });
    if (cancellation.isRequested()) {
      return;
    }
    journal.note(load);
    if (loaded.isEmpty()) {
      tally.add(load, false);
      messages.accept(describe(load));
      return;
    }
    for (String solver : plan.solvers()) {
      run(
          loaded.get(0),
          solver,
          named.with(Column.DATA, load.text(Column.DATA)).with(Column.SOLVER, solver),
          messages);
    }
  }

  private void run(Subject subject, String solver, Row common, Consumer<String> messages) {
    Questions questions = new Questions(corridor, plan, subject.program());
    Row opened = guard.run(common, () -> open(solver, subject.program(), common));
    if (!opened.text(Column.STATUS).isEmpty()) {
      for (Row refused : questions.from(opened)) {
        journal.note(refused);
        tally.add(refused, false);
      }
      messages.accept(describe(opened));
      return;
    }
    Bench bench = new Bench(corridor, subject, solver, plan.conduct(), cancellation);
    for (Row question : questions.from(opened)) {
      Optional<Row> earlier = journal.reuse(question, plan.conduct().anyBuild());
      if (earlier.isPresent()) {
        tally.add(earlier.get(), true);
      } else if (!cancellation.isRequested()) {
        Row row =
            guard.run(
                question,
                () -> {
                  warmUp.ensure(solver, subject.program().hasIntegers());
                  return bench.measure(question);
                });
        // A run that was cut short by the user says nothing of the method.
        if (!cancellation.isRequested()) {
          journal.append(row.with(Column.DETAIL, guard.withoutPaths(row.text(Column.DETAIL))));
          tally.add(row, false);
          messages.accept(describe(row));
        }
      }
    }
  }

  /** Adds the back end's version to a row, or a status that says why it cannot be used. */
  private Row open(String name, ParametricProgram program, Row row) {
    Solver solver = Objects.requireNonNull(corridor.solvers().get(name));
    Optional<String> obstacle = solver.unavailable();
    if (obstacle.isPresent()) {
      return row.with(Row.State.UNAVAILABLE)
          .with(Column.DETAIL, guard.withoutPaths(obstacle.get()));
    }
    Row versioned = row.with(Column.SOLVER_VERSION, solver.version());
    return Loader.takes(solver, program)
        ? versioned
        : versioned.with(Row.State.UNSUPPORTED).with(Column.DETAIL, "it takes no integer columns");
  }

  private static String describe(Row row) {
    String ending =
        row.isMeasured()
            ? row.text(Column.STOP) + " after " + Figures.rough(row.number(Column.SECONDS)) + " s"
            : row.text(Column.STATUS);
    return row.id() + " " + row.title() + ": " + row.problem().orElse(ending);
  }
}
