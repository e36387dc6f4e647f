/** Ranges of numbers and of days, which are filter types that need no codec. */
@NullMarked
package dev.pagestore.ranges;

import org.jspecify.annotations.NullMarked;
