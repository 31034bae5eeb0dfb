/**
 * The check of a certificate, in exact arithmetic. It shares no code with the floating-point check.
 */
@NullMarked
package dev.corridor.core.internal.exact;

import org.jspecify.annotations.NullMarked;
