package dev.corridor.formats.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.corridor.core.Fingerprint;
import dev.corridor.core.InputException;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.Statement;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Tolerances;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a certificate one record at a time. It holds no file open between calls. */
public final class CertificateReader {

  private static final String CUT_SHORT = "the certificate is cut short";

  /** The header names every column, so it may be longer than a model's line. */
  private static final long LONGEST_HEADER = 4L * Unpacked.MAX_LINE;

  /** What a record may take for each row or column beyond a model's line: three numbers a level. */
  private static final long BYTES_PER_ENTRY = 64L * Tolerances.MOST_LEVELS;

  private static final long LONGEST_RECORD = 1 << 30;

  /** After this many damaged lines, the rest of a file is not worth reading. */
  private static final int MOST_FAULTS = 100;

  private final Path file;
  private final CertificateHeader header;

  @FunctionalInterface
  public interface Visitor {
    void visit(CertificateRecord record) throws IOException;
  }

  /** Reads the header, and throws an InputException if the file is not a certificate. */
  public CertificateReader(Path file) {
    this.file = file;
    try (InputStream in = open()) {
      header = header(in);
    } catch (IOException e) {
      throw unreadable(e);
    } catch (OutOfMemoryError e) {
      throw InputException.outOfMemory(file + ": the input", e);
    }
  }

  private CertificateHeader header(InputStream in) {
    try {
      byte[] first = lines(in).next(LONGEST_HEADER);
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
  public void visit(Visitor visitor) {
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
    } catch (OutOfMemoryError e) {
      throw InputException.outOfMemory(file + ": the input", e);
    }
  }

  private void scan(InputStream in, Visitor visitor, Consumer<String> faults) {
    CertificateSeal seal = new CertificateSeal();
    boolean sealed = false;
    int number = 1;
    int damaged = 0;
    try {
      ByteLines lines = lines(in);
      long longest =
          Math.min(
              LONGEST_RECORD,
              Unpacked.MAX_LINE
                  + BYTES_PER_ENTRY * Math.max(header.rows(), header.columnNames().size()));
      for (byte[] line = lines.next(LONGEST_HEADER);
          line != null && damaged < MOST_FAULTS;
          number++, line = lines.next(longest)) {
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
          damaged++;
          report(number, e, faults);
        }
        seal.add(line);
      }
      if (!sealed && damaged < MOST_FAULTS) {
        throw new EOFException();
      }
    } catch (IOException e) {
      report(number, e, faults);
    }
  }

  /** A file that is past a limit is refused, not judged. */
  private void report(int line, IOException e, Consumer<String> faults) {
    if (e instanceof Unpacked.TooLarge) {
      throw new InputException(fault(line, e), e);
    }
    faults.accept(fault(line, e));
  }

  private ByteLines lines(InputStream in) throws IOException {
    return new ByteLines(Unpacked.of(in, Files.size(file)));
  }

  private InputStream open() throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    return Files.newInputStream(file);
  }

  private String fault(int line, IOException e) {
    String cause = e instanceof JsonProcessingException ? "not valid JSON" : FileFaults.reason(e);
    return file + ":" + line + ": " + (e instanceof EOFException ? CUT_SHORT : cause);
  }

  private InputException unreadable(IOException e) {
    return new InputException(file + ": cannot read: " + FileFaults.reason(e), e);
  }
}
