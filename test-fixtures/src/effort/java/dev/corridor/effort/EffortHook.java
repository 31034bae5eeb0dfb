package dev.corridor.effort;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Multiplies the tries of every jqwik property by the system property {@code corridor.effort}. The
 * root pom compiles it with the tests of each module, as most cannot depend on test-fixtures.
 */
public final class EffortHook implements AroundPropertyHook {
  private static final int JQWIK_TRIES = 1000;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyAttributes attributes = context.attributes();
    int tries = attributes.tries().orElse(JQWIK_TRIES);
    // An @Example is a property with one try.
    if (tries > 1) {
      attributes.setTries(tries * Integer.getInteger("corridor.effort", 1));
    }
    return property.execute();
  }
}
