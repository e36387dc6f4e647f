package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a source: a loader without a chart, whose result loaders, options and other sources take by
 * the method's name.
 *
 * <pre><code>
 * &#64;LoadSource List&lt;Sale&gt; sales(String region) throws SQLException { ... }
 *
 * &#64;LoadData("total") Total total(List&lt;Sale&gt; sales) { ... }
 * </code></pre>
 *
 * <p>It takes what the {@linkplain LoadData loader of a chart} takes, and returns any value or a
 * {@code CompletionStage} of one. It runs once for all that need it, and only if something does.
 * Its result is kept while its inputs hold.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface LoadSource {}
