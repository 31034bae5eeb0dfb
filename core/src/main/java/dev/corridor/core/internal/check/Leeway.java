package dev.corridor.core.internal.check;

import dev.corridor.core.internal.Tolerances;

/**
 * How far one kind of witness may break a limit. Only half of the stated allowance is used, so that
 * what passes here also passes the exact check of a certificate.
 *
 * @param scale the natural size of the witness's entries
 * @param factor 1, or less for a ray
 */
record Leeway(double scale, double factor) {
  double allowance(double unit, double size) {
    return factor * Tolerances.allowance(scale * unit, size) / 2;
  }
}
