/** Parts of the report that other Corridor modules share. They are no API. */
@NullMarked
package dev.corridor.report.internal;

import org.jspecify.annotations.NullMarked;
