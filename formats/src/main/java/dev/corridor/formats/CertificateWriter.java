package dev.corridor.formats;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Result;
import dev.corridor.formats.internal.AtomicFile;
import dev.corridor.formats.internal.CertificateHeader;
import dev.corridor.formats.internal.CertificateReader;
import dev.corridor.formats.internal.CertificateRecord;
import dev.corridor.formats.internal.CertificateSeal;
import dev.corridor.formats.internal.FileFaults;
import dev.corridor.gate.CertificateCheck;
import dev.corridor.gate.Evidence;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Spools a run's evidence to disk, and writes the part that its result uses as a certificate. */
public final class CertificateWriter implements AutoCloseable {
  private static final int LONG_LINE = 1 << 18;
  private static final int LARGEST_RECORD = 2_000_000_000;

  private final Path target;
  private final CertificateHeader header;
  private final Path spoolPath;

  /** Not a channel, which the interruption of one worker would close for all. */
  private final RandomAccessFile spool;

  private long length;
  private boolean hasSpooledTree;
  private @Nullable IOException fault;

  /** Throws an InputException at once if the target cannot be written. */
  public CertificateWriter(Path target, ParametricProgram userProgram) {
    this(target, CertificateHeader.of(userProgram));
  }

  CertificateWriter(Path target, CertificateHeader header) {
    AtomicFile.requireWritable(target);
    this.target = target;
    this.header = header;
    try {
      spoolPath = createSpool(target);
      spool = new RandomAccessFile(spoolPath.toFile(), "rw");
    } catch (IOException e) {
      throw unwritable(e);
    }
    // Where an open file can lose its name, even a process that is killed leaves nothing behind.
    unlink();
  }

  static Path createSpool(Path target) throws IOException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    boolean ordinary =
        !Files.isSymbolicLink(target) && (Files.isRegularFile(target) || !Files.exists(target));
    return ordinary
        ? Files.createTempFile(folder, ".corridor-", ".spool")
        : Files.createTempFile("corridor-", ".spool");
  }

  private void unlink() {
    boolean unused = spoolPath.toFile().delete();
  }

  /** Adds a record, from any thread. A full disk is reported by {@link #finish}, not here. */
  public void add(Evidence evidence) {
    append(CertificateRecord.encode(evidence));
  }

  /** Adds the records of another certificate of the same program. */
  void addAll(CertificateReader other) {
    other.visit(
        record -> {
          List<byte[]> lines = new ArrayList<>(List.of(record.line()));
          while (record.hasStep()) {
            lines.add(record.nextStep());
          }
          append(lines);
        });
  }

  /** A record is spooled as its size, and then each line after its length. */
  private synchronized void append(List<byte[]> lines) {
    long size = lines.stream().mapToLong(line -> Integer.BYTES + (long) line.length).sum();
    if (fault == null && size > LARGEST_RECORD) {
      fault = new IOException("a record is larger than 2 GB");
    }
    if (fault != null) {
      return;
    }
    ByteBuffer record = ByteBuffer.allocate(Integer.BYTES + (int) size).putInt((int) size);
    lines.forEach(line -> record.putInt(line.length).put(line));
    try {
      spool.seek(length);
      spool.write(record.array());
      length += record.capacity();
      hasSpooledTree |= lines.size() > 1;
    } catch (IOException e) {
      fault = e;
    }
  }

  /**
   * Replaces the target with the records that a result uses. It may be called again later.
   *
   * @throws InputException if it cannot be written, or a claim of the result has no record; an
   *     older file is then left as it was
   */
  public synchronized void finish(Result result) {
    AtomicFile.writeBytes(target, out -> writeTo(out, result));
  }

  /** Writes the certificate of a result to a stream, packed if the target's name asks for that. */
  synchronized void writeTo(OutputStream out, Result result) throws IOException {
    if (fault != null) {
      throw fault;
    }
    packedFor(target, out, packed -> write(result, packed));
  }

  static void packedFor(Path target, OutputStream out, AtomicFile.Bytes bytes) throws IOException {
    if (target.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      try (OutputStream packed = new Packed(out)) {
        bytes.writeTo(packed);
      }
    } else {
      bytes.writeTo(out);
    }
  }

  private void write(Result result, OutputStream out) throws IOException {
    CertificateSeal seal = new CertificateSeal();
    boolean hasTree = hasSpooledTree && usesTree(result);
    writeLine(header.allowingTrees(hasTree).encode(), seal, out);
    visitUsed(
        result,
        record -> {
          if (hasTree && record.isEarly()) {
            throw new IOException(
                "early records cannot stand beside trees; resume their result with its"
                    + " certificate first, which replaces them");
          }
          writeLine(record.line(), seal, out);
          while (record.hasStep()) {
            writeLine(record.nextStep(), seal, out);
          }
        });
    writeLine(seal.encode(), seal, out);
  }

  private boolean usesTree(Result result) throws IOException {
    AtomicBoolean found = new AtomicBoolean();
    visitUsed(result, record -> found.compareAndSet(false, record.isTree()));
    return found.get();
  }

  /** Visits the records that a result needs, and requires that they are all that it needs. */
  private void visitUsed(Result result, CertificateReader.Visitor visitor) throws IOException {
    CertificateCheck check = new CertificateCheck(result);
    spool.seek(0);
    while (spool.getFilePointer() < length) {
      ByteBuffer lines = ByteBuffer.allocate(spool.readInt());
      spool.readFully(lines.array());
      CertificateRecord.Lines next =
          () -> {
            byte[] line = new byte[lines.getInt()];
            lines.get(line);
            return line;
          };
      CertificateRecord record = new CertificateRecord(next.next(), next);
      if (check.cover(record.statements())) {
        visitor.visit(record);
      }
    }
    List<String> unmet = check.uncovered();
    if (!unmet.isEmpty()) {
      throw new IOException("there is no witness for the result's " + unmet.get(0));
    }
  }

  private static void writeLine(byte[] line, CertificateSeal seal, OutputStream out)
      throws IOException {
    // On a long line the digest takes as long as the packing.
    CompletableFuture<?> sealed =
        CompletableFuture.runAsync(
            () -> seal.add(line),
            line.length > LONG_LINE ? ForkJoinPool.commonPool() : Runnable::run);
    out.write(line);
    sealed.join();
    out.write('\n');
  }

  /** Removes the spool. */
  @Override
  public synchronized void close() {
    try {
      spool.close();
    } catch (IOException e) {
      throw unwritable(e);
    } finally {
      unlink();
    }
  }

  private InputException unwritable(IOException e) {
    return new InputException(target + ": cannot write: " + FileFaults.reason(e), e);
  }

  /**
   * Gzip that leaves the stream beneath open. Digits seldom repeat, so no time goes into finding
   * repeats.
   */
  private static final class Packed extends GZIPOutputStream {
    Packed(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setStrategy(Deflater.HUFFMAN_ONLY);
    }

    @Override
    public void close() throws IOException {
      try {
        finish();
      } finally {
        def.end();
      }
    }
  }
}
