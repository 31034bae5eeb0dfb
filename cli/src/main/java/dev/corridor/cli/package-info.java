/** What another launcher needs of the command line. */
@NullMarked
package dev.corridor.cli;

import org.jspecify.annotations.NullMarked;
