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
}
