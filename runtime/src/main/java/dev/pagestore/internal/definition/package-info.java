/** What a page declares, and what follows from that alone. It knows no store. */
@NullMarked
package dev.pagestore.internal.definition;

import org.jspecify.annotations.NullMarked;
