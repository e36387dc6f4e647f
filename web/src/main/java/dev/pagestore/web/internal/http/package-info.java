/** Plain requests: files, downloads and the checks on them. */
@NullMarked
package dev.pagestore.web.internal.http;

import org.jspecify.annotations.NullMarked;
