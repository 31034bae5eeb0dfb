/**
 * The exact check of a certificate, which shares no arithmetic with the floating-point one. No part
 * of the public API.
 */
@NullMarked
package dev.corridor.gate.internal.exact;

import org.jspecify.annotations.NullMarked;
