/** What a run aims for, and how far its band is from that. */
@NullMarked
package dev.corridor.refinement.internal.goal;

import org.jspecify.annotations.NullMarked;
