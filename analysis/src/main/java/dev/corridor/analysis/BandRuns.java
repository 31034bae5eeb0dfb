package dev.corridor.analysis;

import dev.corridor.core.Activity;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.formats.CertificateBundle;
import dev.corridor.gate.Evidence;
import dev.corridor.refinement.Methods;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.Peers;
import dev.corridor.refinement.Refinement;
import dev.corridor.refinement.Settings;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.toolkit.ComputeOnce;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Runs the many bands of one analysis, which share its cores, its time, its certificate and what
 * methods keep. Thread-safe.
 */
final class BandRuns implements AutoCloseable {
  /** The narrowest interval to split, as a share of the whole range. */
  static final double RESOLUTION = 1e-6;

  final RunOptions options;
  final Optional<CertificateBundle> certificates;
  private final long start = System.nanoTime();
  private final Map<String, Solver> solvers;
  private final Solver guide;
  private final Methods methods;
  private final Semaphore cores;
  private final ComputeOnce<String, Object> shared = new ComputeOnce<>();
  private final Cancellation halt = new Cancellation();
  private final Checkpoints checkpoints;
  private final AtomicLong solves = new AtomicLong();
  private Stats spent = Stats.NONE;

  /**
   * Where and how far one band is to be closed.
   *
   * @param tolerance gives the tolerance, or NaN while none is known, from the run's own
   * @param reached hears of each value that f is found to reach
   * @param incumbents integer solutions to start from
   * @param budgets what f only has to be told apart from, if anything
   */
  record Aim(
      List<Interval> stretches,
      DoubleUnaryOperator tolerance,
      DoubleConsumer reached,
      List<Incumbent> incumbents,
      Optional<Peers.Budgets> budgets) {}

  /**
   * One job of a round.
   *
   * @param subject what it works on, for the progress
   * @param followers gives the jobs to add to the round once this is done
   */
  record Job(String subject, Runnable work, Supplier<List<Job>> followers) {
    Job(String subject, Runnable work) {
      this(subject, work, List::of);
    }
  }

  BandRuns(RunOptions options, ParametricProgram program) {
    this.options = options;
    solvers =
        new SolverChoice(options.solver, options.crossCheck)
            .resolve(options.corridor, program, options.warnings);
    guide = options.corridor.solver(solvers.keySet().iterator().next(), options.warnings);
    methods = new MethodChoice(options.corridor.methods()).all();
    cores = new Semaphore(options.threads, true);
    checkpoints = new Checkpoints(options.checkpoint, options.warnings);
    certificates = options.certificate.map(CertificateBundle::create);
  }

  /** Returns the setup of one band, whose own tolerance is a share of its spread. */
  Setup setup(
      ParametricProgram program, Interval range, double gap, double resolution, double seconds) {
    double share = range.width() > resolution ? resolution / range.width() : 1;
    Settings settings =
        new Settings(
            gap,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            share,
            0,
            Math.max(0, Math.min(seconds, secondsLeft())),
            options.threads);
    return new Setup(program, range, settings, solvers, methods, methods, methods);
  }

  /** Returns the options as a result records them. */
  Map<String, String> recorded(
      ParametricProgram program, Interval range, double gap, double resolution) {
    Map<String, String> recorded =
        new LinkedHashMap<>(
            RecordedOptions.of(
                options.labels,
                setup(program, range, gap, resolution * range.width(), options.seconds),
                new MethodChoice(Map.of())));
    recorded.computeIfPresent("time-limit", (key, left) -> String.valueOf(options.seconds));
    return recorded;
  }

  /**
   * Refines one band.
   *
   * @param listener hears of each claim that enters it, from any thread
   * @param watcher is given the band so far, as often as checkpoints need it
   */
  Result run(
      Setup setup, Aim aim, Start carried, Consumer<Evidence> listener, Consumer<Result> watcher) {
    long[] counted = {0};
    Observer observer =
        new Observer() {
          private double nextCount = elapsed() + Checkpoints.pause(0);
          private double nextLook = nextCount;

          @Override
          public Optional<Consumer<Evidence>> witnesses() {
            return Optional.of(listener);
          }

          @Override
          public void tick(Supplier<Activity> activity, Supplier<Result> soFar) {
            if (elapsed() >= nextCount) {
              long now = activity.get().solves();
              solves.addAndGet(now - counted[0]);
              counted[0] = now;
              nextCount = elapsed() + Checkpoints.pause(0);
            }
            if (options.checkpoint != null && elapsed() >= nextLook) {
              watcher.accept(soFar.get());
              nextLook = elapsed() + Checkpoints.pause(elapsed()) / 2;
            }
          }
        };
    Result band = Refinement.beside(peers(aim)).run(setup, carried, observer, halt);
    solves.addAndGet(band.stats().solves() - counted[0]);
    synchronized (this) {
      spent = spent.plus(band.stats());
    }
    return band;
  }

  /** Solves a linear program that guides the work, and proves nothing. */
  Solution solve(LinearProgram program) {
    solves.incrementAndGet();
    return guide.solve(
        program,
        SolveOptions.unlimited().withSeconds(Math.max(0, secondsLeft())).withCancellation(halt));
  }

  private Peers peers(Aim aim) {
    return new Peers() {
      @Override
      public Semaphore cores() {
        return cores;
      }

      @Override
      public double tolerance(double own, double size) {
        return aim.tolerance.applyAsDouble(own);
      }

      @Override
      public Optional<List<Interval>> stretches() {
        return Optional.of(aim.stretches);
      }

      @Override
      public Optional<Budgets> budgets() {
        return aim.budgets;
      }

      @Override
      public void reached(double value) {
        aim.reached.accept(value);
      }

      @Override
      public List<Incumbent> incumbents() {
        return aim.incumbents;
      }

      @Override
      public <T> T shared(Class<T> type, Supplier<T> first) {
        return type.cast(shared.get(type.getName(), first::get));
      }
    };
  }

  /**
   * Does some jobs, as many at a time as there are threads. Each may use all of them, so that none
   * idles at the end.
   *
   * @param checkpoint writes what is known to a file
   */
  void round(List<Job> jobs, Consumer<Path> checkpoint) {
    JobQueue queue = new JobQueue(jobs);
    SideBySide.run(
        Collections.nCopies(options.threads, () -> queue.work(this::isOver)),
        options.threads,
        halt,
        () -> {
          boolean unused = isOver();
          options.progress.accept(queue.stage(solves.get(), elapsed()));
          checkpoints.writeIfDue(checkpoint);
        });
  }

  /** Writes the certificate of some bands, if one is wanted. If that fails, the answer is kept. */
  void finishCertificate(List<Result> bands, Consumer<Path> checkpoint) {
    try {
      certificates.ifPresent(bundle -> bundle.finish(bands));
    } catch (InputException e) {
      Optional.ofNullable(options.checkpoint).ifPresent(checkpoint);
      throw e;
    }
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  double secondsLeft() {
    return options.seconds - elapsed();
  }

  boolean isOver() {
    if (options.cancellation.isRequested()) {
      halt.request();
    }
    return halt.isRequested() || secondsLeft() <= 0;
  }

  /** Returns why the analysis ends with work left. */
  Stop cutShort() {
    return halt.isRequested() ? Stop.INTERRUPTED : Stop.TIME_LIMIT;
  }

  /** Returns what all bands have cost so far. */
  synchronized Stats stats() {
    return new Stats(
        solves.get(), spent.intervals(), elapsed(), spent.busySeconds(), spent.solverSeconds());
  }

  @Override
  public void close() {
    halt.request();
    certificates.ifPresent(CertificateBundle::close);
  }
}
