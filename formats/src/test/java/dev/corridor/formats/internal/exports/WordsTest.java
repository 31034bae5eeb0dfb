package dev.corridor.formats.internal.exports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void aBackslashDividesAPathOnWindowsAndEscapesElsewhere() {
    String line = "python scripts\\make.py \"C:\\my data\\in\"";
    assertThat(Words.of(line, false))
        .containsExactly("python", "scripts\\make.py", "C:\\my data\\in");
    assertThat(Words.of("a\\ b c", true)).containsExactly("a b", "c");
  }
}
