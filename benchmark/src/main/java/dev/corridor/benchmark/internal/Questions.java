package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.solver.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the runs that a plan asks for on one program, as rows without answers. */
record Questions(Corridor corridor, Plan plan, ParametricProgram program) {
  /** The paper's curve is that of this method. */
  private static final String PAPERS_METHOD = "coefwise";

  /** The bands come first, straight after the sweep that they are compared with. */
  List<Row> from(Row common) {
    List<Row> rows = new ArrayList<>();
    if (plan.experiments().contains(Experiment.BAND)) {
      for (int threads : plan.threads()) {
        rows.add(
            ask(common, Experiment.BAND, Plan.AUTO)
                .with(Column.GAP, plan.gap())
                .with(Column.THREADS, threads)
                .with(Column.SWEEP_POINTS, plan.sweepPoints()));
      }
    }
    if (plan.experiments().contains(Experiment.TABLES)) {
      for (String method : methodsOr(List.copyOf(corridor.methods().keySet()))) {
        for (Side side : Stream.of(Side.values()).filter(one -> applies(method, one)).toList()) {
          for (int intervals : plan.intervals()) {
            rows.add(
                ask(common, Experiment.TABLES, method)
                    .with(Column.SIDE, side.word())
                    .with(Column.INTERVALS, intervals));
          }
        }
      }
    }
    if (plan.experiments().contains(Experiment.CURVE)) {
      for (String method : methodsOr(List.of(Plan.AUTO, PAPERS_METHOD))) {
        if (applies(method, Side.LOWER) && applies(method, Side.UPPER)) {
          rows.add(
              ask(common, Experiment.CURVE, method)
                  .with(Column.GAP, plan.gap())
                  .with(Column.HORIZON, plan.horizon()));
        }
      }
    }
    return rows;
  }

  private static Row ask(Row common, Experiment experiment, String method) {
    return common
        .with(Column.EXPERIMENT, experiment.word())
        .with(Column.METHOD, method)
        .with(Column.THREADS, 1);
  }

  private List<String> methodsOr(List<String> usual) {
    return plan.methods().isEmpty() ? usual : plan.methods();
  }

  private boolean applies(String name, Side side) {
    BoundMethod method = corridor.methods().get(name);
    Side minimising = program.sense() == Sense.MIN ? side : side.opposite();
    return method == null
        ? name.equals(Plan.AUTO)
        : method.support(minimising, program.hasIntegers()) != BoundMethod.Support.NONE;
  }
}
