/** Puts a store together from the floors below, and holds what touches all of them. */
@NullMarked
package dev.pagestore.internal.page;

import org.jspecify.annotations.NullMarked;
