package dev.corridor.gate;

import dev.corridor.core.method.Tree;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Units;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Converts a tree to other units. An index that does not fit stays, for the check to refuse. */
record TreeUnits(Units units, int rows, int columns) {
  /** Steps that are read as they are checked are also converted so. */
  Tree convert(Tree tree) {
    Supplier<Stream<Tree.Step>> steps =
        () -> StreamSupport.stream(tree.steps().spliterator(), false).map(this::convert);
    Iterable<Tree.Step> streamed = () -> steps.get().iterator();
    return new Tree(
        tree.conclusions().stream()
            .map(
                one ->
                    new Tree.Conclusion(
                        one.interval(), one.line().map(line -> line.times(units.objective()))))
            .toList(),
        tree.steps() instanceof List ? steps.get().toList() : streamed);
  }

  private Tree.Step convert(Tree.Step step) {
    if (step instanceof Tree.RowLimits implied) {
      return new Tree.RowLimits(implied.row(), implied.side(), limits(implied.limits()));
    } else if (step instanceof Tree.CostLimits implied) {
      return new Tree.CostLimits(units.objective() * implied.cutoff(), limits(implied.limits()));
    } else if (step instanceof Tree.Leaf leaf) {
      return new Tree.Leaf(duals(leaf.duals()));
    } else if (step instanceof Tree.InfeasibleLeaf leaf) {
      return new Tree.InfeasibleLeaf(duals(leaf.duals()));
    }
    // Integer columns and λ have no units.
    return step;
  }

  private SparseVector limits(SparseVector limits) {
    return limits.times(j -> j < columns ? units.column(j) : 1);
  }

  private List<SparseVector> duals(List<SparseVector> levels) {
    return levels.stream()
        .map(y -> y.times(i -> i < rows ? units.objective() / units.row(i) : 1))
        .toList();
  }
}
