package dev.corridor.formats.internal.exports;

import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.formats.internal.model.BigM;
import dev.corridor.solver.SparseMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Turns exports of one model into a program in which every number moves as they show. */
public final class Exports {
  private final Consumer<String> messages;
  private final String parameter;
  private final boolean takesLines;
  private final Set<Fingerprint> stored;

  /** A program, with what there is to say about it. */
  private record Joined(ParametricProgram program, List<String> messages) {}

  /**
   * Creates a joiner that reports what it finds.
   *
   * @param takesLines whether two exports are joined by lines whatever their numbers suggest
   * @param stored the fingerprints of stored results. One of them may be from the first releases,
   *     which exported at other values and knew fewer shapes.
   */
  public Exports(
      Consumer<String> messages, String parameter, boolean takesLines, Set<Fingerprint> stored) {
    this.messages = messages;
    this.parameter = parameter;
    this.takesLines = takesLines;
    this.stored = stored;
  }

  /**
   * Joins exports at distinct values.
   *
   * @param confines whether even a linear program is to be refused outside those values
   */
  public ParametricProgram join(List<Export> exports, boolean confines) {
    try {
      return chosen(attempt(exports, confines, false), () -> attempt(exports, confines, true));
    } catch (Unsettled e) {
      return said(asStored(() -> attempt(exports, confines, true)).orElseThrow(e::refusal));
    }
  }

  /** Asks for exports until they confirm how each number moves. */
  public ParametricProgram explore(Interval range, Exporter exporter) {
    Exploration exploration = new Exploration(range, exporter, messages);
    return chosen(
        exploration.until(exports -> attempt(exports, true, false)),
        () -> exploration.asReleased(exports -> attempt(exports, true, true)));
  }

  private interface Earlier {
    Joined join() throws Unsettled;
  }

  private ParametricProgram chosen(Joined present, Earlier earlier) {
    return said(
        present.program.isCurved() && !isStored(present)
            ? asStored(earlier).orElse(present)
            : present);
  }

  private Optional<Joined> asStored(Earlier earlier) {
    try {
      return stored.isEmpty()
          ? Optional.empty()
          : Optional.of(earlier.join()).filter(this::isStored);
    } catch (Unsettled e) {
      // No earlier release made a result from these exports.
      return Optional.empty();
    }
  }

  private ParametricProgram said(Joined joined) {
    joined.messages.forEach(messages);
    return joined.program;
  }

  private boolean isStored(Joined joined) {
    return !stored.isEmpty() && stored.contains(Fingerprint.of(joined.program));
  }

  private Joined attempt(List<Export> exports, boolean confines, boolean asReleased)
      throws Unsettled {
    Alignment named =
        Alignment.byName(
            exports.stream().sorted(Comparator.comparingDouble(Export::value)).toList());
    InputException doubt = Renumbering.doubt(named).orElse(null);
    // Two exports keep the first one's order, on which stored fingerprints rest.
    boolean maySort = confines && named.size() > 2;
    Alignment sorted =
        maySort && FixedOrder.isNeeded(exports) ? FixedOrder.of(named, false) : named;
    if (doubt == null) {
      return program(sorted, confines, asReleased);
    }
    if (named.size() > 2) {
      try {
        // Rows that were joined wrongly would follow no curve.
        return program(sorted, confines, asReleased);
      } catch (Unsettled | InputException e) {
        doubt.addSuppressed(e);
      }
    }
    // A conditional row goes by its name.
    Alignment matched =
        Renumbering.byStructure(named)
            .filter(unused -> named.names().conditionals().isEmpty())
            .orElseThrow(() -> doubt);
    return program(maySort ? FixedOrder.of(matched, true) : matched, confines, asReleased);
  }

  private Joined program(Alignment matched, boolean confines, boolean asReleased) throws Unsettled {
    Alignment alignment = Orientation.restore(DropOuts.accept(matched));
    double[] values = alignment.exports().stream().mapToDouble(Export::value).toArray();
    SparseMatrix pattern =
        alignment.exports().stream()
            .map(export -> export.data().matrix())
            .reduce((all, next) -> all.plus(0, next))
            .orElseThrow();
    List<Mover> movers = Mover.all(alignment, pattern, values);
    Fitting fitting = new Fitting(alignment, values, movers);
    Fitting.Found found =
        values.length > 2
            ? fitting.confirmed(asReleased)
            : new Fitting.Found(takesLines ? fitting.lines() : fitting.guessed(), List.of());
    List<Course> courses = found.courses();
    Grid grid = new Grid(values);
    ProgramBuilder builder =
        new Assembly(alignment.names(), grid.range, movers, courses).build(pattern);
    boolean isLinear = courses.stream().allMatch(course -> course.parts().isEmpty());
    if (confines || !isLinear) {
      builder.definedOn(grid.range);
    }
    Wording wording = new Wording(alignment, movers, courses, parameter);
    List<String> said = new ArrayList<>(wording.varying());
    if (isLinear && values.length == 3) {
      said.add("the export at " + values[1] + " agrees that the parameter enters linearly");
    }
    for (List<String> sentences :
        List.of(wording.shapes(grid), found.breaks(), alignment.assumptions())) {
      said.addAll(sentences);
      sentences.forEach(builder::assume);
    }
    wording
        .rounding()
        .ifPresent(
            sentence -> {
              builder.assume(sentence);
              said.add("warning: " + sentence);
            });
    alignment.names().assumptions().forEach(builder::assume);
    Export names = alignment.names();
    return new Joined(BigM.apply(builder.build(), names.conditionals(), names.file()), said);
  }
}
