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
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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

  /**
   * Hands over every record that can be read, and each fault as a line of text. A tree's steps can
   * be read once, until the action returns.
   */
  public void forEach(Consumer<Evidence> action, Consumer<String> faults) {
    scan(record -> action.accept(record.streamed(header)), faults);
  }

  /** Returns a record that makes a statement. A damaged file is an InputException. */
  public Optional<Evidence> find(Statement statement) {
    List<Evidence> found = new ArrayList<>();
    visit(
        record -> {
          if (found.isEmpty() && record.statements().contains(statement)) {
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

  /** The lines of one reading, with their number and their seal. */
  private final class Cursor {
    private final CertificateSeal seal = new CertificateSeal();
    private final ByteLines lines;
    private int number;

    Cursor(ByteLines lines) {
      this.lines = lines;
    }

    /** Returns the next line that is not empty, or null after the last. */
    byte @Nullable [] next() throws IOException {
      long entries = Math.max(header.rows(), header.columnNames().size());
      long longest = Math.min(LONGEST_RECORD, Unpacked.MAX_LINE + BYTES_PER_ENTRY * entries);
      byte[] line;
      do {
        line = lines.next(++number == 1 ? LONGEST_HEADER : longest);
      } while (line != null && line.length == 0);
      return line;
    }

    byte[] nextSealed() throws IOException {
      byte[] line = next();
      if (line == null) {
        throw new EOFException();
      }
      seal.add(line);
      return line;
    }
  }

  private void scan(InputStream in, Visitor visitor, Consumer<String> faults) throws IOException {
    Cursor cursor = new Cursor(lines(in));
    boolean sealed = false;
    try {
      byte[] unusedHeader = cursor.nextSealed();
      for (int damaged = 0; damaged < MOST_FAULTS; ) {
        byte[] line = cursor.next();
        if (line == null && sealed) {
          return;
        } else if (line == null || sealed) {
          throw sealed
              ? new IOException("text follows the certificate's last line")
              : new EOFException();
        }
        CertificateRecord record = null;
        try {
          Map<String, String> fields = fields(line, cursor.seal);
          sealed = CertificateSeal.isTrailer(fields);
          if (sealed) {
            cursor.seal.requireMatch(fields);
          } else {
            record = new CertificateRecord(line, fields, cursor::nextSealed);
            visit(record, visitor);
          }
        } catch (EOFException e) {
          throw e;
        } catch (IOException e) {
          damaged++;
          report(cursor.number, e, faults);
        }
        while (record != null && record.hasStep()) {
          byte[] unused = record.nextStep();
        }
      }
    } catch (IOException e) {
      report(cursor.number, e, faults);
    }
  }

  /** Returns a line's members, and adds it to the seal unless it is the trailer. */
  private static Map<String, String> fields(byte[] line, CertificateSeal seal) throws IOException {
    Map<String, String> fields = Map.of();
    try {
      fields = CertificateJson.fields(line);
      return fields;
    } finally {
      if (!CertificateSeal.isTrailer(fields)) {
        seal.add(line);
      }
    }
  }

  private void visit(CertificateRecord record, Visitor visitor) throws IOException {
    if (record.isTree() && !header.allowsTrees()) {
      throw new IOException("a certificate of version 1 has no trees");
    }
    if (record.isEarly() && header.allowsTrees()) {
      throw new IOException("in version 2 every record needs its \"range\"");
    }
    try {
      visitor.visit(record);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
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
