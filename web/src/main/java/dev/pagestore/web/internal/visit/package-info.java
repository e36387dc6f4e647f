/** One visitor's stores, and the ways into their pages. Knows nothing of HTTP. */
@NullMarked
package dev.pagestore.web.internal.visit;

import org.jspecify.annotations.NullMarked;
