package dev.corridor.refinement;

import dev.corridor.core.method.BoundMethod;
import java.util.Map;

/**
 * The methods for one side of the band.
 *
 * @param byName the methods; none leaves the side unbounded
 * @param automatic whether to choose among them, in place of running all
 */
public record Methods(Map<String, BoundMethod> byName, boolean automatic) {}
