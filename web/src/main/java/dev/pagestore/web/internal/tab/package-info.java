/** One browser tab: its commands, and the updates that answer them. */
@NullMarked
package dev.pagestore.web.internal.tab;

import org.jspecify.annotations.NullMarked;
