/** What the Spark module shares with the analysis. No API. */
@NullMarked
package dev.corridor.analysis.internal;

import org.jspecify.annotations.NullMarked;
