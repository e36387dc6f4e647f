/** Follows links from page to page. */
@NullMarked
package dev.pagestore.internal.route;

import org.jspecify.annotations.NullMarked;
