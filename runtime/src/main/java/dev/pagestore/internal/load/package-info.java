/**
 * Decides which loaders run, and brings their results in. All of its state is in cells, so a
 * rollback takes a load back like any value; runs start and stop only as effects of a commit.
 */
@NullMarked
package dev.pagestore.internal.load;

import org.jspecify.annotations.NullMarked;
