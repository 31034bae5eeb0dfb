package dev.corridor.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void checksAheadAndLeavesNothing() {
    AtomicFile.requireWritable(folder.resolve("new"));
    assertThat(folder).isEmptyDirectory();
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder))
        .hasMessageEndingWith("it is a folder");
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder.resolve("a/b")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("there is no folder");
  }

  @Test
  void keepsTheOldFileWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("x".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage(file + ": cannot write: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("f");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void followsALinkAndKeepsPermissions() throws IOException {
    Path file = folder.resolve("f");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("f"));
    AtomicFile.write(link, out -> out.write("first"));
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFile.write(link, out -> out.write("λ"));
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo("λ");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesThroughToAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    AtomicFile.requireWritable(pipe);
    CompletableFuture<Void> writing =
        CompletableFuture.runAsync(() -> AtomicFile.write(pipe, out -> out.write("through")));
    assertThat(Files.readString(pipe)).isEqualTo("through");
    writing.join();
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }
}
