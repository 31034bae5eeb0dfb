package dev.corridor.formats;

import static dev.corridor.formats.ModelFiles.assertRefused;
import static dev.corridor.formats.ModelFiles.lines;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFormsTest {
  private static final String MPS = "ROWS\n N €\n G Zürich\nCOLUMNS\n café € 1 Zürich 2\nENDATA\n";
  private static final String LP = "min\n €: café\nst\n Zürich: 2 café >= 0\nend\n";
  private static final String DELTA = "row,column,delta\nZürich,café,3\n";
  private static final List<String> EXPECTED =
      List.of("MIN €: 1 café", "Zürich: (2 + 3λ) café in [0, inf]", "café in [0, inf]");

  @AutoClose private final ModelFiles files = new ModelFiles();

  private static byte[] gzip(byte[]... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (byte[] member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member);
      }
    }
    return bytes.toByteArray();
  }

  private List<String> read(byte[] model, byte[] delta) {
    return lines(files.reader.read(files.write("model", model), files.write("delta", delta)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,false",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameProgram(Charset encoding, boolean mark)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Function<String, byte[]> save =
          text -> ((mark ? "\ufeff" : "") + text.replace("\n", end)).getBytes(encoding);
      assertThat(read(save.apply(MPS), DELTA.getBytes(UTF_8))).isEqualTo(EXPECTED);
      assertThat(read(gzip(save.apply(LP)), gzip(save.apply(DELTA)))).isEqualTo(EXPECTED);
    }
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    byte[] delta =
        gzip("row,column,delta\n".getBytes(UTF_8), "Zu\u0308rich,café,3\n".getBytes(UTF_8));
    assertThat(read(LP.getBytes(UTF_8), delta)).isEqualTo(EXPECTED);
  }

  @Test
  void countsLinesAcrossBuffers() {
    String model = "min\r\n" + " + x".repeat(50_000) + "\r\n" + "\r\n".repeat(70_001);
    assertThat(lines(files.read(model + "end"))).startsWith("MIN obj: 50000 x");
    assertRefused(() -> files.read(model + "y\r\nend"), "model:70004: ");
  }

  @Test
  void aModelCutAnywhereIsRefused() throws IOException {
    for (byte[] whole :
        List.of(
            MPS.strip().getBytes(UTF_8),
            LP.strip().getBytes(UTF_8),
            LP.strip().getBytes(UTF_16),
            gzip(MPS.getBytes(UTF_8)))) {
      for (int length = 0; length < whole.length; length++) {
        Path cut = files.write("part", Arrays.copyOf(whole, length));
        assertRefused(() -> files.reader.read(cut), cut.toString());
      }
    }
  }

  @Test
  void namesWhatIsNotAModel() {
    Path zip = files.write("zip", "PK\3\4rest");
    assertRefused(() -> files.reader.read(zip), "zip archive");
    assertRefused(() -> files.reader.read(zip.resolveSibling("absent")), "absent: no such file");
    assertRefused(() -> files.reader.read(zip.getParent()), "folder");
    assertRefused(() -> files.read("BZh91AY"), "unpack it first");
    assertRefused(() -> files.read("ROWS\n N \0"), "not text");
    assertRefused(() -> files.read(" \n"), "empty");
  }

  @Test
  void refusesWhatIsBeyondTheLimits() throws IOException {
    byte[] blanks = gzip(("*" + " ".repeat((1 << 20) - 2) + "\n").getBytes(UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int k = 0; k < 70; k++) {
      packed.write(blanks);
    }
    assertRefused(
        () -> files.reader.read(files.write("packed", packed.toByteArray())), "200 times its size");
    assertRefused(() -> files.read("x".repeat(65 << 20)), "line is longer than the limit");
    assertRefused(
        () -> files.read("min\n " + "x".repeat(5000) + "\nend"), "longer than the limit of 4096");
  }
}
