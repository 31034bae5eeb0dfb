package dev.corridor.formats.internal;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.corridor.core.InputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader, or a crash, finds either the old content or all of the new. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  /** Text to write. It must leave the writer open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Bytes to write. It must leave the stream open. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Fails now, before any long work, if the file could not be written later. */
  public static void requireWritable(Path path) {
    try {
      Path target = target(path);
      if (!isStream(target)) {
        Files.delete(Files.createFile(temporaryBeside(target)));
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Writes text as UTF-8. */
  public static void write(Path path, Content content) {
    writeBytes(
        path,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes bytes. A device, a pipe or an open descriptor is written to and never replaced. */
  public static void writeBytes(Path path, Bytes bytes) {
    try {
      Path target = target(path);
      if (isStream(target)) {
        stream(target, bytes);
      } else {
        replace(target, bytes);
      }
    } catch (IOException e) {
      throw failure(path, e);
    } catch (UncheckedIOException e) {
      throw failure(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Follows links one at a time, as the last may dangle or lead out of a descriptor's name. */
  private static Path target(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    Path target = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      }
      target = folder.toRealPath().resolve(target.getFileName());
      if (isDescriptor(target) || !Files.isSymbolicLink(target)) {
        if (Files.exists(target) && !Files.isWritable(target)) {
          throw new IOException("permission denied");
        }
        return target;
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    throw new IOException("too many symbolic links");
  }

  private static boolean isDescriptor(Path target) {
    return target.toString().matches("(/dev|/proc/\\d+)/fd/\\d+");
  }

  private static boolean isStream(Path target) {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  private static void stream(Path target, Bytes bytes) throws IOException {
    // Opened anew, a redirected standard output would get a position of its own, and what is
    // printed next would overwrite this.
    String own = "(/dev|/proc/" + ProcessHandle.current().pid() + ")/fd/";
    if (target.toString().matches(own + "1")) {
      pour(bytes, new FileOutputStream(FileDescriptor.out));
    } else if (target.toString().matches(own + "2")) {
      pour(bytes, new FileOutputStream(FileDescriptor.err));
    } else {
      try (OutputStream out = Files.newOutputStream(target, WRITE, APPEND)) {
        pour(bytes, out);
      }
    }
  }

  private static void replace(Path target, Bytes bytes) throws IOException {
    Path temporary = temporaryBeside(target);
    FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
    try {
      try (channel) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        pour(bytes, Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void pour(Bytes bytes, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out);
    bytes.writeTo(buffered);
    buffered.flush();
  }

  /** Not {@code Files.createTempFile}, whose files only their owner may read. */
  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(
        ".corridor-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static InputException failure(Path path, IOException cause) {
    return new InputException(path + ": cannot write: " + FileFaults.reason(cause), cause);
  }
}
