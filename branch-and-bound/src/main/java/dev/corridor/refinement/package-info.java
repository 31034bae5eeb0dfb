/**
 * The engine's declared interface: what a refinement is given, and the ways to run one. Most users
 * need only {@code dev.corridor.analysis}.
 */
@NullMarked
package dev.corridor.refinement;

import org.jspecify.annotations.NullMarked;
