/** The workings of the readers and writers. No part of the API. */
@NullMarked
package dev.corridor.formats.internal;

import org.jspecify.annotations.NullMarked;
