package dev.corridor.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.solver.Sense;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results, certificates and delta files are refused past the limits that models have. */
class FileLimitsTest {
  private static final String RESULT =
      "{\"format\": \"corridor-result\", \"version\": 1, \"sense\": \"min\", \"from\": 0, \"to\": 1,\n"
          + "\"tolerance\": 1, \"stop\": \"intervals\", \"upper\": [], \"lower\": [";
  private static final String RECORD = "{\"kind\":\"upper\",\"from\":0,\"to\":1,\"method\":\"m\",";

  @TempDir Path folder;

  /**
   * Writes a head and then a text many times over. Gzip packs that once, and repeats the member.
   */
  private Path file(String name, String head, String repeated, int mebibytes) throws IOException {
    Path file = folder.resolve(name);
    byte[] block = bytes(name, repeated.repeat((1 << 20) / repeated.length()));
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(bytes(name, head));
      for (int k = 0; k < mebibytes; k++) {
        out.write(block);
      }
    }
    return file;
  }

  private static byte[] bytes(String name, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private static ParametricProgram program() {
    ProgramBuilder model = ParametricProgram.builder();
    return model.cost(model.column("x", 0, 1), 1).build();
  }

  private static Result empty() {
    return Result.builder(Sense.MIN, new Interval(0, 1)).build();
  }

  private String header() throws IOException {
    Path file = folder.resolve("empty.jsonl");
    try (CertificateWriter writer = new CertificateWriter(file, program())) {
      writer.finish(empty());
    }
    return Files.readAllLines(file).get(0) + "\n";
  }

  private static void assertRefused(Path file, Consumer<Path> reader, String cause) {
    assertThatThrownBy(() -> reader.accept(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }

  private static void verify(Path file) {
    Certificate.open(file).verify(empty(), program());
  }

  @Test
  void aCertificate() throws IOException {
    Consumer<Path> verify = FileLimitsTest::verify;
    assertRefused(file("head.gz", "", "x", 4096), verify, "200 times its size");
    assertRefused(file("blank.gz", header(), "\n", 4096), verify, "empty lines");
    assertRefused(file("long", header(), "x", 65), verify, "line is longer");
    assertRefused(
        file(
            "degree",
            header() + RECORD + "\"witness\":[],\"bernstein\":[1" + ",1".repeat(129) + "]}\n",
            " ",
            0),
        verify,
        "degree");
    String level = "{\"index\":[],\"start\":[],\"end\":[]}";
    assertRefused(
        file(
            "levels",
            header()
                + RECORD
                + "\"bernstein\":[1],\"witness\":[["
                + level
                + ("," + level).repeat(62)
                + "]]}\n",
            " ",
            0),
        verify,
        "levels");
    assertThat(
            Certificate.open(file("junk.gz", header(), "x\n", 4096))
                .verify(empty(), program())
                .failures())
        .hasSize(100);
  }

  @Test
  void aResult() throws IOException {
    String piece = RESULT + "{\"from\": 0, \"to\": 1, \"bernstein\": [1";
    assertRefused(file("blank.gz", RESULT, "\n", 4096), ResultJson::read, "empty lines");
    assertRefused(
        file("ratio.gz", RESULT, "0," + " ".repeat(999) + "\n", 4096),
        ResultJson::read,
        "200 times its size");
    assertRefused(
        file("long", RESULT, "0," + " ".repeat(999), 66), ResultJson::read, "line is longer");
    assertRefused(
        file("degree.gz", piece, ",1", 4096), ResultJson::read, ":2: the degree of a piece");
    assertThat(
            ResultJson.read(file("most.gz", piece + ",1".repeat(128) + "]}]}", " ", 0)).lower(0.5))
        .isEqualTo(1);
  }

  @Test
  void aDeltaFile() throws IOException {
    Path model = Files.writeString(folder.resolve("m.lp"), "min\n x\nst\n r: x >= 1\nend\n");
    Consumer<Path> read = delta -> new ModelReader(message -> {}).read(model, delta);
    String head = "row,column,delta\n";
    assertRefused(file("blank.gz", head, "\n", 4096), read, "empty lines");
    assertRefused(file("same.gz", head, "r,x,1\n", 4096), read, "already have a delta");
    assertRefused(file("long", head, "x", 65), read, "line is longer");
  }
}
