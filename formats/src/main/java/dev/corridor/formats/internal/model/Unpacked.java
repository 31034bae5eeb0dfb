package dev.corridor.formats.internal.model;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** The bytes of a file, unpacked if they are gzip, and held to the limits on size. */
final class Unpacked extends FilterInputStream {
  static final long MAX_BYTES = 8L << 30;

  /** Models shrink about tenfold. Far more than that is no model, and is refused early. */
  static final int MAX_RATIO = 200;

  private static final long ALWAYS_ALLOWED = 64L << 20;
  private static final int BUFFER = 1 << 16;

  private final long allowed;
  private long count;

  private Unpacked(InputStream in, long allowed) {
    super(in);
    this.allowed = allowed;
  }

  /** Returns the content in a stream that supports {@code mark}. */
  static InputStream of(InputStream file, long size) throws IOException {
    if (size > MAX_BYTES) {
      throw tooLarge();
    }
    InputStream in = new BufferedInputStream(new Unpacked(file, MAX_BYTES), BUFFER);
    if (head(in).startsWith("1f8b")) {
      // A pipe has no size to compare with.
      long allowed = size == 0 ? MAX_BYTES : Math.max(ALWAYS_ALLOWED, size * MAX_RATIO);
      InputStream gzip = new GZIPInputStream(in, BUFFER);
      in = new BufferedInputStream(new Unpacked(gzip, Math.min(allowed, MAX_BYTES)), BUFFER);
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
  static Charset encoding(InputStream in) throws IOException {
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
    count += Math.max(read, 0);
    if (count > allowed) {
      throw allowed == MAX_BYTES
          ? tooLarge()
          : new IOException(
              "it unpacks to over "
                  + MAX_RATIO
                  + " times its size; if it really is a model, unpack it first");
    }
    return read;
  }

  /** Asking a pipe fails, and gzip looks for a further member only if told that more may come. */
  @Override
  public int available() {
    return 1;
  }

  private static IOException tooLarge() {
    return new IOException("it is larger than the limit of " + (MAX_BYTES >> 30) + " GiB");
  }
}
