/** The request cache, and how a loader uses anybody's. It knows no store. */
@NullMarked
package dev.pagestore.internal.cache;

import org.jspecify.annotations.NullMarked;
