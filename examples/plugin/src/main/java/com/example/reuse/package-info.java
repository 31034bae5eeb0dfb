/** An example of a plugin: one bounding method and the module that registers it. */
@NullMarked
package com.example.reuse;

import org.jspecify.annotations.NullMarked;
