/** One run of one loader: its inputs, its thread, its context and its time limit. */
@NullMarked
package dev.pagestore.internal.run;

import org.jspecify.annotations.NullMarked;
