/** The experiments and the generator of instances, as the command line uses them. */
@NullMarked
package dev.corridor.benchmark;

import org.jspecify.annotations.NullMarked;
