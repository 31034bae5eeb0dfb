package dev.corridor.solver.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsRuntimeTest {
  @TempDir Path folder;

  private Optional<String> obstacle(int major, int minor) throws IOException {
    ByteBuffer library = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    library.putInt(100, 0xFEEF04BD).putInt(104, 0x10000).putInt(108, major << 16 | minor);
    return WindowsRuntime.obstacle(Files.write(folder.resolve("msvcp140.dll"), library.array()));
  }

  @Test
  void onlyAnOldBundledRuntimeIsAnObstacle() throws IOException {
    assertThat(WindowsRuntime.obstacle(folder.resolve("none.dll"))).isEmpty();
    assertThat(obstacle(14, 29).orElseThrow()).contains("msvcp140.dll", "14.29", "14.40");
    assertThat(obstacle(14, 40)).isEmpty();
    assertThat(obstacle(15, 0)).isEmpty();
  }
}
