/**
 * What a method is given: a program, its dual or a stand-in, and the solves that all tasks share.
 */
@NullMarked
package dev.corridor.refinement.internal.task;

import org.jspecify.annotations.NullMarked;
