/**
 * What a bounding method implements and is given. Everything here speaks of a program that
 * minimises.
 */
@NullMarked
package dev.corridor.core.method;

import org.jspecify.annotations.NullMarked;
