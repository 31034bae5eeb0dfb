/** Readers and writers of models, results and certificates. */
@NullMarked
package dev.corridor.formats;

import org.jspecify.annotations.NullMarked;
