/** WebSockets and their limits. */
@NullMarked
package dev.pagestore.web.internal.socket;

import org.jspecify.annotations.NullMarked;
