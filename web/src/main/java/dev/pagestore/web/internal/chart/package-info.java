/** What a browser is shown of a chart. */
@NullMarked
package dev.pagestore.web.internal.chart;

import org.jspecify.annotations.NullMarked;
