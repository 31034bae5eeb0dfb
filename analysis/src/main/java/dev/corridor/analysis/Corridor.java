package dev.corridor.analysis;

import com.google.inject.Module;
import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParameterSet;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Quantity;
import dev.corridor.core.Result;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.refinement.Engine;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.NaturalSolver;
import dev.corridor.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The installed methods and back ends, and the way to an {@link Analysis}. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * ParametricProgram program = new ModelReader(System.err::println).read(model, delta);
 * Result band = Corridor.create().analysis(program, new Interval(0.7, 0.95)).run();
 * double atMost = band.upper(0.8);
 * }</pre>
 */
public final class Corridor {
  static final String DEFAULT_SOLVER = "highs";
  private static final String PURE_JAVA_SOLVER = "ojalgo";

  private final Plugins plugins;

  private Corridor(Plugins plugins) {
    this.plugins = plugins;
  }

  /** Returns the methods and back ends on the class path, with those that further modules add. */
  public static Corridor create(Module... extra) {
    return new Corridor(Plugins.load(List.of(extra)));
  }

  /** Returns the methods and back ends on the class path and in plugin jars. */
  public static Corridor withPlugins(List<Path> jars) {
    return new Corridor(Plugins.load(PluginJars.modules(jars)));
  }

  /** The same, with those that a further module adds. */
  public static Corridor withPlugins(List<Path> jars, Module extra) {
    return new Corridor(
        Plugins.load(Stream.concat(PluginJars.modules(jars).stream(), Stream.of(extra)).toList()));
  }

  /** Returns the version of this library. */
  public static String version() {
    return Objects.requireNonNullElse(
        Corridor.class.getPackage().getImplementationVersion(), "development");
  }

  /** Returns the bounding methods, in the order of their names. */
  public Map<String, BoundMethod> methods() {
    return plugins.methods();
  }

  /** Returns the back ends, in the order of their names. */
  public Map<String, Solver> solvers() {
    return plugins.solvers();
  }

  /** Returns an analysis of a program over a range, with default options. */
  public Analysis analysis(ParametricProgram program, Interval range) {
    return new Analysis(this, program, range);
  }

  /**
   * Returns an analysis of what some quantities can be among the nearly optimal plans of a program,
   * with default options.
   */
  public DecisionAnalysis decisions(
      ParametricProgram program, Interval range, List<Quantity> quantities) {
    return new DecisionAnalysis(this, program, range, quantities);
  }

  /** Returns an analysis of the optimum over two parameters at once, with default options. */
  public MapAnalysis map(BiparametricProgram program) {
    return new MapAnalysis(this, program);
  }

  /** Returns a ranking of parameters by their effects, with default options. */
  public Ranker ranker(ParameterSet parameters) {
    return new Ranker(this, parameters);
  }

  /**
   * Returns a back end that takes programs in any units, and whose answers are checked. If it
   * cannot run on this machine, or if it is the default and is not installed, the pure Java one is
   * returned with a warning.
   */
  public Solver solver(String name, Consumer<String> warnings) {
    return NaturalSolver.around(
        new CheckedSolver(Plugins.find("solver", solvers(), usableSolver(name, warnings))));
  }

  Engine engine() {
    return plugins.engine();
  }

  String usableSolver(String name, Consumer<String> warnings) {
    boolean isLeftOut = name.equals(DEFAULT_SOLVER) && !solvers().containsKey(name);
    Optional<String> obstacle =
        isLeftOut
            ? Optional.of("it is not installed")
            : Plugins.find("solver", solvers(), name).unavailable();
    if (obstacle.isEmpty()) {
      return name;
    }
    String problem = "solver '" + name + "' cannot run here (" + obstacle.get() + ")";
    if (name.equals(PURE_JAVA_SOLVER) || !solvers().containsKey(PURE_JAVA_SOLVER)) {
      throw new InputException(problem);
    }
    warnings.accept(problem + "; using '" + PURE_JAVA_SOLVER + "', which is much slower");
    return PURE_JAVA_SOLVER;
  }

  /**
   * Joins results for one program over any ranges into one over all that they span. What none of
   * them covers is open.
   *
   * @throws InputException if they are for different programs, or contradict each other
   */
  public static Result merge(List<Result> results) {
    return Merger.merge(results);
  }
}
