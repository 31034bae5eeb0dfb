/** The paper's recipe for instances, and its experiments on a folder of them. This is no API. */
@NullMarked
package dev.corridor.benchmark.internal;

import org.jspecify.annotations.NullMarked;
