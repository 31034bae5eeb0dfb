package dev.corridor.benchmark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corridor.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexTest {
  @TempDir Path folder;

  private List<IndexEntry> read(String lines) throws IOException {
    return Index.read(
        Files.writeString(folder.resolve("index.csv"), "set,name,from,to,nonzeros\n" + lines));
  }

  @Test
  void aBadLineIsNamed() {
    Map.of(
            "a,x,0,1",
            "4 cells",
            "a,x,1,1,5",
            "from must be less",
            "a,x,0,1d,5",
            "to '1d' is not",
            "..,x,0,1,5",
            "set '..' is not a plain",
            "a,../x,0,1,5",
            "name '../x' is not a plain",
            "a,b,0,2,5",
            "a/b is listed twice")
        .forEach(
            (line, cause) ->
                assertThatThrownBy(() -> read("a,b,0,1,5\n" + line + "\n"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("index.csv:3: " + cause));
  }

  @Test
  void aSelectionNarrowsBySetNameAndSize() throws IOException {
    List<IndexEntry> all = read("lp,a1,0,1,5\nlp,a.2,0,1,50\nmip,a1,0,1,5\n");

    assertThat(new Selection(List.of("l?"), List.of(), 5).apply(all))
        .extracting(IndexEntry::id)
        .containsExactly("lp/a1");
    assertThat(new Selection(List.of(), List.of("mip/*", "a.*"), 99).apply(all))
        .extracting(IndexEntry::id)
        .containsExactly("lp/a.2", "mip/a1");
    assertThatThrownBy(() -> new Selection(List.of(), List.of("a1", "b"), 99).apply(all))
        .hasMessage("no instance matches 'b'");
    assertThatThrownBy(() -> new Selection(List.of(), List.of(), 1).apply(all))
        .hasMessageContaining("no instance is selected");
  }
}
