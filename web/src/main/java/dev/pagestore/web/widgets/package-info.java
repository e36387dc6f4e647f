/** Annotations that say how a dashboard shows charts and filters. The compiler checks them. */
@NullMarked
package dev.pagestore.web.widgets;

import org.jspecify.annotations.NullMarked;
