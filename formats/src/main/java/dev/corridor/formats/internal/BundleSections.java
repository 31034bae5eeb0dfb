package dev.corridor.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.corridor.core.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts a bundle into its certificates, one at a time, each in a temporary file. */
public final class BundleSections implements AutoCloseable {
  private static final String FORMAT = "corridor-certificates";
  private static final int VERSION = 1;
  private static final byte[] TRAILER = "{\"records\"".getBytes(UTF_8);
  private static final long LONGEST_LINE = 1 << 30;

  private final Path file;
  private final InputStream raw;
  private final ByteLines lines;
  private String copy = "";
  private int count;

  public BundleSections(Path file) {
    this.file = file;
    try {
      raw = Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(e);
    }
    try {
      lines = new ByteLines(Unpacked.of(raw, Files.size(file)));
      requireHeader(lines.next(LONGEST_LINE));
    } catch (IOException e) {
      close();
      throw unreadable(e);
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  /** Returns the first line of a bundle. */
  public static byte[] header() {
    return "{\"format\":\"%s\",\"version\":%s}\n".formatted(FORMAT, VERSION).getBytes(UTF_8);
  }

  private void requireHeader(byte @Nullable [] line) {
    Map<String, String> fields;
    try {
      fields = line == null ? Map.of() : CertificateJson.fields(line);
    } catch (IOException notJson) {
      fields = Map.of();
    }
    if (!FORMAT.equals(fields.get("format"))) {
      throw new InputException(
          file + ":1: not a certificate of several bands: \"format\" must be \"" + FORMAT + "\"");
    }
    if (!String.valueOf(VERSION).equals(fields.get("version"))) {
      throw new InputException(
          file + ":1: the file has another version, and this Corridor reads version " + VERSION);
    }
  }

  /** Lends the next certificate, and returns nothing after the last. */
  public <T> Optional<T> withNext(Function<Path, T> work) {
    try {
      byte[] line = lines.next(LONGEST_LINE);
      if (line == null) {
        return Optional.empty();
      }
      count++;
      Path section = Files.createTempFile("corridor-", ".jsonl");
      copy = section.toString();
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(section))) {
          for (; line != null; line = isTrailer(line) ? null : lines.next(LONGEST_LINE)) {
            out.write(line);
            out.write('\n');
          }
        }
        return Optional.of(work.apply(section));
      } catch (InputException e) {
        throw new InputException(named(String.valueOf(e.getMessage())), e);
      } finally {
        Files.delete(section);
      }
    } catch (IOException e) {
      throw unreadable(e);
    } catch (OutOfMemoryError e) {
      throw InputException.outOfMemory(file + ": the input", e);
    }
  }

  private static boolean isTrailer(byte[] line) {
    return line.length > TRAILER.length
        && Arrays.equals(line, 0, TRAILER.length, TRAILER, 0, TRAILER.length);
  }

  /** Returns a message about the last certificate with the bundle's name in place of the copy's. */
  public String named(String message) {
    return count == 0 ? message : message.replace(copy, file + ", certificate " + count);
  }

  private InputException unreadable(IOException e) {
    return new InputException(file + ": cannot read: " + FileFaults.reason(e), e);
  }

  @Override
  public void close() {
    try {
      raw.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
