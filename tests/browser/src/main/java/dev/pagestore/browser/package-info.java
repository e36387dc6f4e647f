/** Drives a dashboard in Chromium, for the tests of any module. */
@NullMarked
package dev.pagestore.browser;

import org.jspecify.annotations.NullMarked;
