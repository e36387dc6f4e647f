/** What a browser is shown of a filter, and how its input is read. */
@NullMarked
package dev.pagestore.web.internal.filter;

import org.jspecify.annotations.NullMarked;
