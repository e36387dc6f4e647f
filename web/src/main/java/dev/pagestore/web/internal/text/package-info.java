/** JSON, links, and numbers and dates as people write them. Knows nothing of stores. */
@NullMarked
package dev.pagestore.web.internal.text;

import org.jspecify.annotations.NullMarked;
