package dev.corridor.formats.internal.exports;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.model.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The list of the exports in a folder that may be used again. A script can change between two runs,
 * so they are trusted only once one of them has been written anew and is the same. Thread-safe.
 */
public final class KeptExports {
  private static final String LIST = "exports.txt";

  private final Path list;
  private final String heading;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> written = new HashSet<>();
  private boolean isTrusted;

  /** Reads the list, unless another command made it. */
  public KeptExports(Path folder, String command) {
    list = folder.resolve(LIST);
    heading = "Written by " + Names.printable(command);
    try {
      List<String> lines = Files.readAllLines(list);
      if (lines.indexOf(heading) == 0) {
        names.addAll(lines.subList(1, lines.size()));
      }
    } catch (IOException noList) {
      // Nothing is used again.
    }
  }

  /** Whether there are earlier exports, and it is not yet known if they still hold. */
  public synchronized boolean isInDoubt() {
    return !isTrusted && !written.containsAll(names);
  }

  /** Whether a file from an earlier run can serve. It does so once. */
  public synchronized boolean take(Path file) {
    return isTrusted
        && names.contains(name(file))
        && Files.isRegularFile(file)
        && written.add(name(file));
  }

  /**
   * Has a file written, and holds it against the earlier one.
   *
   * @param isTelling whether a change in the script would show at this value, as it may not at 0
   */
  public Path write(Path file, boolean isTelling, Supplier<Path> writing) {
    Optional<String> before;
    synchronized (this) {
      before = names.remove(name(file)) && isInDoubt() ? digest(file) : Optional.empty();
      save();
    }
    Path result = writing.get();
    synchronized (this) {
      boolean isSame = before.isPresent() && before.equals(digest(file));
      if (before.isPresent() && !isSame) {
        names.retainAll(written);
      }
      isTrusted |= isTelling && isSame;
      written.add(name(file));
      names.add(name(file));
      if (isTelling && before.isEmpty() && !isTrusted) {
        // Files of two versions of a script must not be listed together.
        names.retainAll(written);
      }
      save();
    }
    return result;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static Optional<String> digest(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return Optional.of(HexFormat.of().formatHex(in.getMessageDigest().digest()));
    } catch (IOException | NoSuchAlgorithmException e) {
      return Optional.empty();
    }
  }

  private void save() {
    try {
      Files.createDirectories(Objects.requireNonNull(list.getParent()));
      Files.write(list, Stream.concat(Stream.of(heading), names.stream()).toList());
    } catch (IOException e) {
      throw new InputException(
          list + ": cannot be written: " + Names.printable(String.valueOf(e.getMessage())), e);
    }
  }
}
