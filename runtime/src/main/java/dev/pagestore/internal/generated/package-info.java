/** Takes down what generated code declares of a page. */
@NullMarked
package dev.pagestore.internal.generated;

import org.jspecify.annotations.NullMarked;
