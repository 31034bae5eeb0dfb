package dev.corridor.formats.internal;

import dev.corridor.core.InputException;

/** What to tell a user whose Java has run out of memory. */
public final class Memory {
  private Memory() {}

  /** Returns the fault of a file that does not fit. What was read of it is unreachable by now. */
  public static InputException exhaustedBy(String file, OutOfMemoryError cause) {
    return new InputException(file + ": the input does not fit in " + advice(), cause);
  }

  /** Returns the size of the heap, and the setting that overrides whichever gave that size. */
  public static String advice() {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    String more = 4 * heap + "m";
    String setting;
    if (System.getProperty("corridor.launcher") != null) {
      setting = "JAVA_OPTS=-Xmx" + more;
    } else if (System.getProperty("spark.submit.deployMode") != null) {
      setting = "spark-submit --driver-memory " + more;
    } else {
      setting = "java -Xmx" + more;
    }
    return heap + " MB of memory; give Java more, for example with " + setting;
  }
}
