/** The floating-point check of a witness. No part of the public API. */
@NullMarked
package dev.corridor.gate.internal.check;

import org.jspecify.annotations.NullMarked;
