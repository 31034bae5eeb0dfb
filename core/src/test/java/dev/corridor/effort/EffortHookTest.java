package dev.corridor.effort;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;

final class EffortHookTest {
  private int tries;

  @Property(seed = "1", tries = 10)
  void triesGrowWithTheEffort(@ForAll long unused) {
    tries++;
  }

  @AfterProperty
  void count() {
    assertThat(tries).isEqualTo(10 * Integer.getInteger("corridor.effort", 1));
  }
}
