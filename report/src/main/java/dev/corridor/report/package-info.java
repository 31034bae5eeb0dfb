/** A result as people read it: in sentences, as a page and as a figure. */
@NullMarked
package dev.corridor.report;

import org.jspecify.annotations.NullMarked;
