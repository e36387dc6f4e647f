/** Spellings, query strings and CSV. It knows no store, and is no part of the API. */
@NullMarked
package dev.pagestore.internal.text;

import org.jspecify.annotations.NullMarked;
