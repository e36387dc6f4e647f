/** Serves a dashboard from a Spring Boot application. Declare a {@link DashboardFactory} bean. */
@NullMarked
package dev.pagestore.spring;

import org.jspecify.annotations.NullMarked;
