/** The method {@code tree}. Start reading at {@code TreeSearch}. */
@NullMarked
package dev.corridor.bounds.integer.internal.tree;

import org.jspecify.annotations.NullMarked;
