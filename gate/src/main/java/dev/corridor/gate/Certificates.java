package dev.corridor.gate;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import java.util.function.Consumer;

/** The certificates of the bands behind one answer, which can be checked only in their order. */
@FunctionalInterface
public interface Certificates {
  /** Checks the next band against its program, and shows each of its records to a listener. */
  Verification verifyNext(Result band, ParametricProgram program, Consumer<Evidence> listener);
}
