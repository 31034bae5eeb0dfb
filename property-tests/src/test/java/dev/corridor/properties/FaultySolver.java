package dev.corridor.properties;

import dev.corridor.solver.Basis;
import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.ForwardingSession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A back end that, at random, answers wrongly, throws or runs out of time. For one thread. */
final class FaultySolver implements Solver {
  private final Solver honest;
  private final Random random;
  private final double rate;
  private int faults;

  FaultySolver(Solver honest, long seed, double rate) {
    this.honest = honest;
    this.rate = rate;
    random = new Random(seed);
  }

  int faults() {
    return faults;
  }

  private boolean strikes() {
    boolean strikes = random.nextDouble() < rate;
    faults += strikes ? 1 : 0;
    return strikes;
  }

  @Override
  public String version() {
    return "faulty " + honest.version();
  }

  @Override
  public Set<Capability> capabilities() {
    return honest.capabilities();
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    return new ForwardingSession(honest.open(program)) {
      @Override
      public Solution solve(SolveOptions options) {
        Solution answer = super.solve(options);
        return strikes() ? spoiled(answer) : answer;
      }

      @Override
      public void setCoefficients(SparseMatrix changes) {
        if (!strikes()) {
          super.setCoefficients(changes);
        }
      }

      @Override
      public Optional<Vector> basisSolve(Vector activity) {
        return super.basisSolve(activity).map(x -> strikes() ? perturbed(x) : x);
      }

      @Override
      public Optional<Vector> basisTransposeSolve(Vector cost) {
        return super.basisTransposeSolve(cost).map(y -> strikes() ? perturbed(y) : y);
      }
    };
  }

  private Solution spoiled(Solution answer) {
    return switch (random.nextInt(8)) {
      case 0 -> Solution.of(Status.INFEASIBLE);
      case 1 -> Solution.of(Status.UNBOUNDED);
      case 2 -> Solution.of(Status.LIMIT);
      case 3 -> throw new IllegalStateException("a fault on purpose");
      case 4 -> answer.basis().map(basis -> answer.withBasis(shuffled(basis))).orElse(answer);
      case 5 -> answer.duals().map(y -> answer.withDuals(perturbed(y))).orElse(answer);
      default ->
          answer
              .primal()
              .map(x -> answer.withPrimal(perturbed(x), answer.objective() - 1))
              .orElse(answer);
    };
  }

  /** Errors run from gross down to those that only just pass, or fail, a check. */
  private Vector perturbed(Vector vector) {
    double size = Math.pow(10, -random.nextInt(10));
    return Vector.tabulate(
        vector.size(),
        i -> vector.get(i) + (random.nextBoolean() ? size * random.nextGaussian() : 0));
  }

  private Basis shuffled(Basis basis) {
    List<Basis.Position> all = new ArrayList<>();
    IntStream.range(0, basis.columns()).mapToObj(basis::column).forEach(all::add);
    IntStream.range(0, basis.rows()).mapToObj(basis::row).forEach(all::add);
    Collections.shuffle(all, random);
    return new Basis(
        all.subList(0, basis.columns()).toArray(Basis.Position[]::new),
        all.subList(basis.columns(), all.size()).toArray(Basis.Position[]::new));
  }
}
