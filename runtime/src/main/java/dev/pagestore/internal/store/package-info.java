/**
 * One store's values: its cells, the writes to them with their hooks, and what follows from them.
 */
@NullMarked
package dev.pagestore.internal.store;

import org.jspecify.annotations.NullMarked;
