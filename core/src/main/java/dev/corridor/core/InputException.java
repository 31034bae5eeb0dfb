package dev.corridor.core;

/**
 * A fault in what the user gave: a file, a name or an option. Its message is one line, fit to show.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception from its cause in words. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception from its cause in words and the fault beneath it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Returns the fault of something that does not fit in the heap, with the setting that gives Java
   * more.
   *
   * @param subject starts the message, such as "model.mps: the input"
   */
  public static InputException outOfMemory(String subject, OutOfMemoryError cause) {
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
    return new InputException(
        subject
            + " does not fit in "
            + heap
            + " MB of memory; give Java more, for example with "
            + setting,
        cause);
  }
}
