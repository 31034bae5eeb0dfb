/** Reformulations, the witness check and the band's bookkeeping. No part of the public API. */
@NullMarked
package dev.corridor.core.internal;

import org.jspecify.annotations.NullMarked;
