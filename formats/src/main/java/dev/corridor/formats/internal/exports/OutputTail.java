package dev.corridor.formats.internal.exports;

import dev.corridor.formats.internal.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Reads a command's output as it comes, and keeps only its end. */
public final class OutputTail {
  private static final int KEPT_BYTES = 4000;
  private static final int SHOWN_LINES = 12;

  /** A process that the command left behind may hold the output open for ever. */
  private static final long PATIENCE_MILLIS = 1000;

  private final Thread reader;
  private volatile byte[] kept = new byte[0];

  public OutputTail(InputStream output) {
    reader = new Thread(() -> read(output), "corridor-export-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void read(InputStream output) {
    byte[] buffer = new byte[1 << 16];
    int size = 0;
    try (output) {
      for (int count = 0; count >= 0; count = output.read(buffer, size, buffer.length - size)) {
        byte[] tail =
            Arrays.copyOfRange(buffer, Math.max(0, size + count - KEPT_BYTES), size + count);
        System.arraycopy(tail, 0, buffer, 0, tail.length);
        size = tail.length;
        kept = tail;
      }
    } catch (IOException e) {
      // The output has ended with its command.
    }
  }

  /**
   * Returns the last lines, as words that go on from a sentence on the command, once that has
   * ended.
   */
  public String words() throws InterruptedException {
    reader.join(PATIENCE_MILLIS);
    List<String> lines =
        new String(kept, StandardCharsets.UTF_8).lines().filter(line -> !line.isBlank()).toList();
    return lines.isEmpty()
        ? ", and printed nothing"
        : lines.stream()
            .skip(Math.max(0, lines.size() - SHOWN_LINES))
            .map(line -> "\n  " + Names.printable(line.replace('\t', ' ')))
            .collect(Collectors.joining("", "; its last output was:", ""));
  }
}
