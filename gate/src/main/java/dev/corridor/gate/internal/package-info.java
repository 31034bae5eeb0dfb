/** The one way into a band. No part of the public API. */
@NullMarked
package dev.corridor.gate.internal;

import org.jspecify.annotations.NullMarked;
