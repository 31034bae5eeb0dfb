package dev.corridor.formats.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a stream as bytes, each no longer than a limit. */
final class ByteLines {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean afterReturn;

  ByteLines(InputStream in) {
    this.in = in;
  }

  /** Returns the next line without its end, or null after the last. */
  byte @Nullable [] next(long longest) throws IOException {
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    if (!fill()) {
      return null;
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (line.size() + (long) position - start > longest) {
        throw new Unpacked.TooLarge(Unpacked.tooLong(longest));
      }
      line.write(buffer, start, position - start);
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        break;
      }
    }
    return line.toByteArray();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      limit = Math.max(0, in.read(buffer));
      position = 0;
    }
    return position < limit;
  }
}
