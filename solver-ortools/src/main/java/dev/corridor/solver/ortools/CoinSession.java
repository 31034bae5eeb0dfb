package dev.corridor.solver.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.corridor.solver.Basis;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.FallbackChain;
import dev.corridor.solver.backend.ProgramSession;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves with CLP or CBC through their C interfaces. {@code MPSolver} would let both take over
 * Ctrl-C, and passes on neither a basis nor CBC's tolerances.
 */
final class CoinSession extends ProgramSession {
  private final CoinApi api;
  private final FallbackChain chain;
  private @Nullable Basis basis;

  private CoinSession(CoinApi api, LinearProgram program) {
    super(program);
    this.api = api;
    chain = new FallbackChain(List.of(new Clp(api, true, null), new Clp(api, false, null)));
  }

  /** Loads the native code, and returns how to open a session. */
  static Function<LinearProgram, IncrementalSolver> load() {
    if (Platform.isWindows()) {
      throw new UnsatisfiedLinkError("OR-Tools for Windows does not export CLP and CBC");
    }
    Loader.loadNativeLibraries();
    // OR-Tools has brought the library in. Linux finds it by name, and macOS in the process.
    CoinApi api =
        Platform.isMac()
            ? Native.load(CoinApi.class)
            : Native.load("libCbcSolver.so.2", CoinApi.class);
    api.Clp_deleteModel(api.Clp_newModel());
    return program -> new CoinSession(api, program);
  }

  @Override
  public void setBasis(Basis start) {
    basis = start;
  }

  @Override
  protected Solution solve(LinearProgram program, @Nullable Vector start, Deadline deadline) {
    Optional<Solution> refusal = Magnitudes.refusal(program);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    if (program.hasIntegers()) {
      return chain.solveInteger(program, new Cbc(api), deadline);
    }
    Solution answer = chain.solveLinear(program, new Clp(api, true, basis), deadline);
    answer.basis().ifPresent(this::setBasis);
    return answer;
  }
}
