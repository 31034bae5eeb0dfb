package dev.corridor.formats;

import dev.corridor.core.BiparametricProgram;
import dev.corridor.core.Decisions;
import dev.corridor.core.InputException;
import dev.corridor.core.ParameterMap;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.core.Verification;
import dev.corridor.formats.internal.AtomicFile;
import dev.corridor.formats.internal.BundleSections;
import dev.corridor.formats.internal.FileFaults;
import dev.corridor.gate.Certificates;
import dev.corridor.gate.DecisionsCheck;
import dev.corridor.gate.MapCheck;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The certificates of the many bands behind one answer, in one file: a line that says so, and then
 * one ordinary {@link Certificate} after another. An instance writes such a file, and is
 * thread-safe. See docs/certificates.md.
 */
public final class CertificateBundle implements AutoCloseable {
  private final Path target;
  private final Path spoolPath;
  private final RandomAccessFile spool;
  private final IdentityHashMap<Result, Section> sections = new IdentityHashMap<>();
  private final List<CertificateWriter> writers = new ArrayList<>();
  private @Nullable IOException fault;

  private record Section(long start, long end) {}

  private CertificateBundle(Path target) {
    AtomicFile.requireWritable(target);
    this.target = target;
    try {
      spoolPath = CertificateWriter.createSpool(target);
      spool = new RandomAccessFile(spoolPath.toFile(), "rw");
    } catch (IOException e) {
      throw new InputException(target + ": cannot write: " + FileFaults.reason(e), e);
    }
    boolean unused = spoolPath.toFile().delete();
  }

  /**
   * Checks the whole chain behind some decisions against the program, in exact arithmetic and with
   * no solver.
   *
   * @throws InputException if the file is missing or is no bundle
   */
  public static Verification verify(Path file, Decisions decisions, ParametricProgram program) {
    try (Reader reader = open(file)) {
      return DecisionsCheck.verify(decisions, program, reader.certificates());
    }
  }

  /** The same for a map. */
  public static Verification verify(Path file, ParameterMap map, BiparametricProgram program) {
    try (Reader reader = open(file)) {
      return MapCheck.verify(map, program, reader.certificates());
    }
  }

  /** Starts a bundle, and throws an InputException at once if the target cannot be written. */
  public static CertificateBundle create(Path target) {
    return new CertificateBundle(target);
  }

  /** Returns what collects the witnesses of one band. It is closed with this bundle. */
  public synchronized CertificateWriter writer(ParametricProgram program) {
    CertificateWriter writer = new CertificateWriter(target, program);
    writers.add(writer);
    return writer;
  }

  /** Keeps the certificate of a finished band. A full disk is reported by {@link #finish}. */
  public synchronized void add(CertificateWriter writer, Result band) {
    try (writer) {
      long start = spool.length();
      spool.seek(start);
      // Closing this stream would close the spool.
      OutputStream out = new BufferedOutputStream(new FileOutputStream(spool.getFD()), 1 << 16);
      writer.writeTo(out, band);
      out.flush();
      sections.put(band, new Section(start, spool.length()));
    } catch (IOException e) {
      fault = fault == null ? e : fault;
    }
    writers.remove(writer);
  }

  /**
   * Replaces the target with the certificates of some of the bands that were added, in this order.
   *
   * @throws InputException if it cannot be written; an older file is then left as it was
   */
  public synchronized void finish(List<Result> bands) {
    AtomicFile.writeBytes(
        target,
        out -> {
          if (fault != null) {
            throw fault;
          }
          CertificateWriter.packedFor(target, out, first -> first.write(BundleSections.header()));
          for (Result band : bands) {
            Section section = sections.get(band);
            if (section == null) {
              throw new IOException("there are no witnesses for the band on " + band.range());
            }
            copy(section, out);
          }
        });
  }

  private void copy(Section section, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    spool.seek(section.start);
    for (long left = section.end - section.start; left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      spool.readFully(buffer, 0, length);
      out.write(buffer, 0, length);
    }
  }

  /** Removes the spools. */
  @Override
  public synchronized void close() {
    writers.forEach(CertificateWriter::close);
    try {
      spool.close();
    } catch (IOException e) {
      throw new InputException(target + ": cannot write: " + FileFaults.reason(e), e);
    } finally {
      boolean unused = spoolPath.toFile().delete();
    }
  }

  /**
   * Opens a bundle, plain or packed with gzip.
   *
   * @throws InputException if the file is missing, is no bundle or has a newer version
   */
  public static Reader open(Path file) {
    return new Reader(new BundleSections(file));
  }

  /** Goes through a bundle's certificates in their order. */
  public static final class Reader implements AutoCloseable {
    private final BundleSections sections;

    private Reader(BundleSections sections) {
      this.sections = sections;
    }

    /** Lends the next certificate as a file of its own, and returns nothing after the last. */
    public <T> Optional<T> withNext(Function<Path, T> work) {
      return sections.withNext(work);
    }

    private Certificates certificates() {
      return (band, program, listener) -> {
        Verification found =
            withNext(file -> Certificate.open(file).verify(band, program, listener))
                .orElseGet(
                    () ->
                        new Verification(
                            List.of("its certificate is missing"), Optional.empty(), 0, List.of()));
        return new Verification(
            found.failures().stream().map(sections::named).toList(),
            found.worst(),
            found.witnessed(),
            found.onSolversWord(),
            found.caveats());
      };
    }

    @Override
    public void close() {
      sections.close();
    }
  }
}
