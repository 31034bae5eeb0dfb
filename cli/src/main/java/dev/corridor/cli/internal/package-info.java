/** The command line. Its commands and options are the public interface; these classes are not. */
@NullMarked
package dev.corridor.cli.internal;

import org.jspecify.annotations.NullMarked;
