package dev.corridor.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class StrayOutputTest {
  /** Prints through C's {@code stdout}, as HiGHS does, before and after HiGHS is loaded. */
  static final class Child {
    public static void main(String[] arguments) {
      printFromC("before");
      System.out.println("available: " + new HighsSolver().unavailable().isEmpty());
      printFromC("HighsMipSolverData::");
    }

    private static void printFromC(String line) {
      NativeLibrary c = NativeLibrary.getProcess();
      c.getFunction("puts").invokeInt(new Object[] {line});
      c.getFunction("fflush").invokeInt(new Object[] {null});
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whatNativeCodePrintsDoesNotReachStandardOutput() throws Exception {
    String java = ProcessHandle.current().info().command().orElseThrow();
    Process child =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), Child.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(child.inputReader().lines()).containsExactly("before", "available: true");
    assertThat(child.waitFor()).isZero();
  }
}
