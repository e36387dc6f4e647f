/** Cells, and the changes that write them all or not at all. It knows no page, filter or load. */
@NullMarked
package dev.pagestore.internal.change;

import org.jspecify.annotations.NullMarked;
