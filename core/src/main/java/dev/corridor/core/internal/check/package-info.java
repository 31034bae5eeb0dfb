/** The floating-point check that every claim passes before it enters a band. */
@NullMarked
package dev.corridor.core.internal.check;

import org.jspecify.annotations.NullMarked;
