/** Serves pages as a dashboard: alone, or as a servlet in an application's own container. */
@NullMarked
package dev.pagestore.web;

import org.jspecify.annotations.NullMarked;
