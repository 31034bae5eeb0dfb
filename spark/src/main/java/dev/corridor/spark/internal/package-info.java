/** The analysis across an Apache Spark cluster. No API. */
@NullMarked
package dev.corridor.spark.internal;

import org.jspecify.annotations.NullMarked;
