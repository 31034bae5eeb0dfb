package dev.corridor.formats.internal.model;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.Unpacked;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file however it was saved, and the place that messages about it point to. It reads
 * once from start to end, so a pipe serves as well as a file.
 */
final class TextFile {

  private final String name;
  private final Consumer<String> messages;
  private final Reader reader;
  private final boolean bytes;
  private final char[] buffer = new char[1 << 16];
  private final Set<String> warned = new HashSet<>();
  private int position;
  private int limit;
  private int line;
  private boolean afterReturn;
  private boolean lineEnded = true;
  private @Nullable String pushedBack;

  private TextFile(String name, InputStream in, Consumer<String> messages) throws IOException {
    Charset encoding = Unpacked.encoding(in);
    this.name = name;
    this.messages = messages;
    this.bytes = encoding.equals(StandardCharsets.ISO_8859_1);
    this.reader = new InputStreamReader(in, encoding.newDecoder());
  }

  /** Opens a file, gives it to a parser and closes it. */
  static <T> T parse(Path path, Consumer<String> messages, Function<TextFile, T> parser) {
    String name = Names.printable(path.toString());
    if (Files.isDirectory(path)) {
      throw new InputException(name + ": this is a folder, not a file");
    }
    try (InputStream file = Files.newInputStream(path);
        InputStream content = Unpacked.of(file, Files.size(path))) {
      return parser.apply(new TextFile(name, content, messages));
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (OutOfMemoryError e) {
      throw InputException.outOfMemory(name + ": the input", e);
    }
  }

  private static InputException unreadable(String name, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "no permission to read it";
    } else if (e instanceof EOFException || e instanceof ZipException) {
      cause = "the gzip data is damaged or cut short";
    } else if (e instanceof CharacterCodingException) {
      cause = "the UTF-16 or UTF-32 text is damaged or cut short";
    } else {
      cause = "cannot be read: " + Names.printable(String.valueOf(e.getMessage()));
    }
    return new InputException(name + ": " + cause, e);
  }

  String name() {
    return name;
  }

  /** Returns the number of the line last read. */
  int line() {
    return line;
  }

  /** Returns whether the line last read had a line end. */
  boolean lineEnded() {
    return lineEnded;
  }

  /** Makes {@link #next} return the line last read once more. */
  void pushBack(String text) {
    pushedBack = text;
  }

  /** Returns the next line without its end, or null after the last. */
  @Nullable String next() {
    if (pushedBack != null) {
      String text = pushedBack;
      pushedBack = null;
      return text;
    }
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    if (!fill()) {
      return null;
    }
    line++;
    lineEnded = false;
    afterReturn = false;
    StringBuilder pieces = null;
    boolean plain = true;
    String text = "";
    while (!lineEnded && fill()) {
      int start = position;
      plain &= scanToLineEnd();
      text = new String(buffer, start, position - start);
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        lineEnded = true;
      } else if (pieces == null) {
        pieces = new StringBuilder();
      }
      if (pieces != null && pieces.append(text).length() > Unpacked.MAX_LINE) {
        throw error(Unpacked.tooLong(Unpacked.MAX_LINE));
      }
    }
    text = pieces == null ? text : pieces.toString();
    return plain ? text : tidy(bytes ? decode(text) : text);
  }

  /** Moves to the end of the line or the buffer, and returns whether all on the way was ASCII. */
  private boolean scanToLineEnd() {
    boolean plain = true;
    int k = position;
    for (; k < limit; k++) {
      char c = buffer[k];
      if (c < ' ' || c > '~') {
        if (c == '\n' || c == '\r') {
          break;
        }
        if (c == 0) {
          throw error("this is not text: it holds a zero byte");
        }
        plain &= c == '\t';
      }
    }
    position = k;
    return plain;
  }

  private boolean fill() {
    if (position == limit) {
      try {
        limit = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw unreadable(name, e);
      }
      position = 0;
    }
    return position < limit;
  }

  /** Decodes each run of high bytes on its own, so that one name always decodes the same way. */
  private String decode(String raw) {
    StringBuilder text = new StringBuilder(raw.length());
    int k = 0;
    while (k < raw.length()) {
      int start = k;
      while (k < raw.length() && raw.charAt(k) > 0x7f) {
        k++;
      }
      if (k == start) {
        text.append(raw.charAt(k++));
      } else {
        text.append(decodeRun(raw.substring(start, k)));
      }
    }
    return text.toString();
  }

  private String decodeRun(String raw) {
    byte[] run = raw.getBytes(StandardCharsets.ISO_8859_1);
    String unicode = new String(run, StandardCharsets.UTF_8);
    if (Arrays.equals(run, unicode.getBytes(StandardCharsets.UTF_8))) {
      return unicode;
    }
    warnOnce("encoding", "the text is not UTF-8, so it is read as Windows-1252");
    char[] legacy = new String(run, Charset.forName("windows-1252")).toCharArray();
    for (int k = 0; k < legacy.length; k++) {
      // The five bytes that the code page lacks must not fall together.
      legacy[k] = legacy[k] == '\ufffd' ? raw.charAt(k) : legacy[k];
    }
    return new String(legacy);
  }

  /** Undoes what editors put in unseen: marks, odd spaces, typographic minus, split accents. */
  private String tidy(String text) {
    StringBuilder tidy = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c == '\u2212') {
        tidy.append('-');
      } else if (c == '\f' || Character.isSpaceChar(c)) {
        tidy.append(' ');
      } else if (c == '\u001a' && k == text.length() - 1) {
        break; // The end-of-file mark of DOS.
      } else if (c < ' ' && c != '\t') {
        throw error("this is not text: it holds the control character " + (int) c);
      } else if (c != '\ufeff' && c != '\u200b') {
        tidy.append(c);
      }
    }
    return Normalizer.normalize(tidy, Normalizer.Form.NFC);
  }

  /** Returns the error of a cause in the line last read. */
  InputException error(String cause) {
    return error(line, cause);
  }

  /** Returns the error of a cause in a line, or in the whole file if the line is 0. */
  InputException error(int at, String cause) {
    return new InputException(place(at) + cause);
  }

  /** Returns the error for a part of a model that is not linear. */
  InputException unsupported(int at, String feature) {
    return error(
        at,
        "unsupported: " + feature + "; only linear and mixed-integer linear models can be bounded");
  }

  /** Warns about a line, or about the whole file if the line is 0. */
  void warn(int at, String text) {
    messages.accept("warning: " + place(at) + text);
  }

  /** Warns about the line last read, unless a warning of this kind was given. */
  void warnOnce(String kind, String text) {
    if (warned.add(kind)) {
      warn(line, text);
    }
  }

  private String place(int at) {
    return at > 0 ? name + ":" + at + ": " : name + ": ";
  }
}
