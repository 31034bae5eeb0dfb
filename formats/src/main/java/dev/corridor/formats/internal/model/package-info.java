/**
 * Model input and output: MPS, LP, delta CSV, scaling patterns and pairs of exports. No part of the
 * API.
 */
@NullMarked
package dev.corridor.formats.internal.model;

import org.jspecify.annotations.NullMarked;
