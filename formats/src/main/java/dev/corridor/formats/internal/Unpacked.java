package dev.corridor.formats.internal;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of any file that Corridor reads, unpacked if they are gzip, and held to the limits on
 * size.
 */
public final class Unpacked extends FilterInputStream {
  /** The most characters in a line. */
  public static final int MAX_LINE = 64 << 20;

  static final long MAX_BYTES = 8L << 30;

  /** These files shrink about tenfold. Far more than that is none of them, and is refused early. */
  static final int MAX_RATIO = 200;

  /** The most blanks and line ends in a row. */
  static final int MAX_BLANKS = 16 << 20;

  private static final long ALWAYS_ALLOWED = 64L << 20;
  private static final int BUFFER = 1 << 16;

  /** The file's own bytes, if these are unpacked from them. */
  private final @Nullable Unpacked packed;

  private long count;
  private long blanks;

  /** A file that is past a limit, which is bad input wherever it is met. */
  static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;

    TooLarge(String cause) {
      super(cause);
    }
  }

  private Unpacked(InputStream in, @Nullable Unpacked packed) {
    super(in);
    this.packed = packed;
  }

  /** Returns the content in a stream that supports {@code mark}. */
  public static InputStream of(InputStream file, long size) throws IOException {
    if (size > MAX_BYTES) {
      throw tooLarge();
    }
    Unpacked raw = new Unpacked(file, null);
    InputStream in = new BufferedInputStream(raw, BUFFER);
    if (head(in).startsWith("1f8b")) {
      in =
          new BufferedInputStream(
              new Unpacked(new GZIPInputStream(new Expectant(in), BUFFER), raw), BUFFER);
    }
    String head = head(in);
    if (head.startsWith("504b0304") || head.startsWith("d0cf11e0")) {
      throw new IOException("it is a zip archive or a workbook; unpack it, or save it as CSV");
    }
    if (head.matches("425a683.|fd377a58|28b52ffd|377abcaf|1f8b.*")) {
      throw new IOException("it is packed with something other than one gzip; unpack it first");
    }
    return in;
  }

  /** Returns the wide encoding that a stream starts in, or else ISO 8859-1, which keeps bytes. */
  public static Charset encoding(InputStream in) throws IOException {
    String head = head(in);
    if (head.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    return head.matches("feff.*|00..00..")
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.ISO_8859_1;
  }

  private static String head(InputStream in) throws IOException {
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    return HexFormat.of().formatHex(head);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    if (read <= 0) {
      return read;
    }
    count += read;
    int last = offset + read;
    while (last > offset && (buffer[last - 1] & 0xff) <= ' ') {
      last--;
    }
    blanks = (last == offset ? blanks : 0) + offset + read - last;
    if (count > MAX_BYTES) {
      throw tooLarge();
    }
    if (packed != null && count > Math.max(ALWAYS_ALLOWED, packed.count * MAX_RATIO)) {
      throw new TooLarge(
          "it unpacks to over "
              + MAX_RATIO
              + " times its size; if that is as it should be, unpack it first");
    }
    if (blanks > MAX_BLANKS) {
      throw new TooLarge(
          "it has over " + (MAX_BLANKS >> 20) + " MiB of blanks and empty lines in a row");
    }
    return read;
  }

  /** Nothing is read ahead, so that what comes before a cut can still be had. */
  @Override
  public int available() {
    return 0;
  }

  /** Asking a pipe fails, and gzip looks for a further member only if told that more may come. */
  private static final class Expectant extends FilterInputStream {
    Expectant(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  private static IOException tooLarge() {
    return new TooLarge("it is larger than the limit of " + (MAX_BYTES >> 30) + " GiB");
  }

  /** Returns the cause to give for a line that is past a limit. */
  public static String tooLong(long limit) {
    return "the line is longer than the limit of " + limit + " characters";
  }
}
