package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.core.internal.Evidence;
import dev.corridor.core.internal.exact.Statement;
import dev.corridor.solver.Sense;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a certificate one record at a time. It holds no file open between calls. */
public final class CertificateReader {
  private static final int BUFFER = 1 << 16;
  private static final String CUT_SHORT = "the certificate is cut short";

  private final Path file;
  private final CertificateHeader header;

  @FunctionalInterface
  interface Visitor {
    void visit(CertificateRecord record) throws IOException;
  }

  /** Reads the header, and throws an InputException if the file is not a certificate. */
  public CertificateReader(Path file) {
    this.file = file;
    try (InputStream in = open()) {
      header = header(in);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private CertificateHeader header(InputStream in) {
    try {
      byte[] first = next(lines(in));
      return CertificateHeader.decode(first == null ? new byte[0] : first);
    } catch (IOException e) {
      throw new InputException(fault(1, e), e);
    }
  }

  public CertificateHeader header() {
    return header;
  }

  public Fingerprint fingerprint() {
    return header.fingerprint();
  }

  public Sense sense() {
    return header.sense();
  }

  public int rows() {
    return header.rows();
  }

  public List<String> columnNames() {
    return header.columnNames();
  }

  /** Hands over every record, or none and throws an InputException if the file was changed. */
  public void forEach(Consumer<Evidence> action) {
    visit(record -> {});
    visit(record -> action.accept(record.evidence(header)));
  }

  /** Hands over every record that can be read, and each fault as a line of text. */
  public void forEach(Consumer<Evidence> action, Consumer<String> faults) {
    scan(record -> action.accept(record.evidence(header)), faults);
  }

  /** Returns a record that makes a statement. A damaged file is an InputException. */
  public Optional<Evidence> find(Statement statement) {
    List<Evidence> found = new ArrayList<>();
    visit(
        record -> {
          if (found.isEmpty() && record.statement().equals(statement)) {
            found.add(record.evidence(header));
          }
        });
    return found.stream().findFirst();
  }

  /** Visits the records, and throws an InputException at the first fault. */
  void visit(Visitor visitor) {
    scan(
        visitor,
        fault -> {
          throw new InputException(fault);
        });
  }

  private void scan(Visitor visitor, Consumer<String> faults) {
    try (InputStream in = open()) {
      scan(in, visitor, faults);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private void scan(InputStream in, Visitor visitor, Consumer<String> faults) {
    CertificateSeal seal = new CertificateSeal();
    boolean sealed = false;
    int number = 1;
    try {
      BufferedReader lines = lines(in);
      for (byte[] line = next(lines); line != null; number++, line = next(lines)) {
        if (line.length == 0) {
          continue;
        }
        if (sealed) {
          throw new IOException("text follows the certificate's last line");
        }
        try {
          Map<String, String> fields = CertificateJson.fields(line);
          sealed = CertificateSeal.isTrailer(fields);
          if (sealed) {
            seal.requireMatch(fields);
          } else if (number > 1) {
            visitor.visit(new CertificateRecord(line, fields));
          }
        } catch (IOException e) {
          faults.accept(fault(number, e));
        }
        seal.add(line);
      }
      if (!sealed) {
        throw new EOFException();
      }
    } catch (IOException e) {
      faults.accept(fault(number, e));
    }
  }

  private InputStream open() throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    return new BufferedInputStream(Files.newInputStream(file), BUFFER);
  }

  /** Latin-1 keeps each byte as it is, for the digest; the JSON parser decodes UTF-8. */
  private static BufferedReader lines(InputStream in) throws IOException {
    in.mark(2);
    boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return new BufferedReader(
        new InputStreamReader(packed ? new Unpacked(in) : in, StandardCharsets.ISO_8859_1));
  }

  /** Gzip that is not read ahead, so that the lines before a cut can still be had. */
  private static final class Unpacked extends GZIPInputStream {
    Unpacked(InputStream in) throws IOException {
      super(in, BUFFER);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  private static byte @Nullable [] next(BufferedReader lines) throws IOException {
    String line = lines.readLine();
    return line == null ? null : line.getBytes(StandardCharsets.ISO_8859_1);
  }

  private String fault(int line, IOException e) {
    String cause = e instanceof JsonProcessingException ? "not valid JSON" : FileFaults.reason(e);
    return file + ":" + line + ": " + (e instanceof EOFException ? CUT_SHORT : cause);
  }

  private InputException unreadable(IOException e) {
    return new InputException(file + ": cannot read: " + FileFaults.reason(e), e);
  }
}
