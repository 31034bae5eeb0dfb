package dev.corridor.analysis;

import dev.corridor.refinement.Peers;
import dev.corridor.solver.Solution;
import dev.corridor.toolkit.ComputeOnce;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the runs of one ranking share: the cores, the model's own optimum, and what methods keep.
 * Thread-safe.
 */
final class RankingCommons {
  private final Semaphore cores;
  private final ComputeOnce<String, Object> shared = new ComputeOnce<>();
  private volatile @Nullable Solution base;

  /** What a run's program has to do with the model as it stands. */
  enum Base {
    /** Nothing that is known. */
    OTHER,
    /** It is that model at λ = 0, and starts from its optimum once that is known. */
    SHARED,
    /** The same, and this run is the one to find that optimum. */
    WANTED
  }

  /** Lets so many threads work at a time. */
  RankingCommons(int threads) {
    cores = new Semaphore(threads, true);
  }

  /** Returns one run's view of the others, with the rule for its tolerance. */
  Peers peers(Base role, DoubleBinaryOperator common) {
    return new Peers() {
      @Override
      public Semaphore cores() {
        return cores;
      }

      @Override
      public double tolerance(double own, double size) {
        return common.applyAsDouble(own, size);
      }

      @Override
      public boolean awaitBase() {
        return role == Base.WANTED;
      }

      @Override
      public void keepBase(Solution optimum) {
        base = optimum;
      }

      @Override
      public Optional<Solution> base() {
        return role == Base.OTHER ? Optional.empty() : Optional.ofNullable(base);
      }

      @Override
      public <T> T shared(Class<T> type, Supplier<T> first) {
        return type.cast(shared.get(type.getName(), first::get));
      }
    };
  }
}
