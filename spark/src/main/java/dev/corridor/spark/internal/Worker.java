package dev.corridor.spark.internal;

import dev.corridor.core.Activity;
import dev.corridor.core.Result;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Finding;
import dev.corridor.gate.Submission;
import dev.corridor.gate.Verdict;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.Refinement;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Fills orders on an executor with the ordinary engine. Several tasks may share one. */
record Worker(Setup setup, boolean keepsWitnesses) {
  Reply fill(Order order, BooleanSupplier isKilled) {
    return order instanceof Order.Probe probe
        ? probe(probe)
        : refine((Order.Refine) order, isKilled);
  }

  private Reply probe(Order.Probe order) {
    long start = System.nanoTime();
    Solution solution = Refinement.probe(setup, order.lambda(), order.seconds());
    return Reply.Value.of(order.lambda(), solution, (System.nanoTime() - start) / 1e9);
  }

  private Reply refine(Order.Refine order, BooleanSupplier isKilled) {
    Cancellation cancellation = new Cancellation();
    List<Finding> findings = new ArrayList<>();
    List<Evidence> witnesses = new ArrayList<>();
    Observer collector =
        new Observer() {
          @Override
          public Optional<Consumer<Evidence>> witnesses() {
            return Optional.of(
                evidence -> {
                  synchronized (findings) {
                    findings.addAll(
                        Finding.allOf(
                            evidence.claim(), evidence.method(), setup.program().hasIntegers()));
                    if (keepsWitnesses) {
                      witnesses.add(evidence);
                    }
                  }
                });
          }

          @Override
          public void tick(Supplier<Activity> activity, Supplier<Result> soFar) {
            if (isKilled.getAsBoolean()) {
              cancellation.request();
            }
          }
        };
    Start closed =
        gate -> {
          Verdict unused = gate.apply(new Submission.Vouched(order.closed(), List.of()));
        };
    Result result =
        Refinement.run(setup.on(order.span(), order.settings()), closed, collector, cancellation);
    // A solve that could not be interrupted may still be running, and add to the lists.
    synchronized (findings) {
      return new Reply.Refined(
          findings.stream().filter(Finding.heldBy(result)).toList(),
          List.copyOf(witnesses),
          result.points(),
          result.stop(),
          result.tolerance(),
          result.stats(),
          result.notes());
    }
  }
}
