package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation of yours a widget that the compiler checks.
 *
 * <pre><code>
 * &#64;WidgetType("gauge")
 * public &#64;interface Gauge {
 *   &#64;WidgetType.Column(Number.class) String value();
 *   int max() default 100;
 * }
 *
 * record Charts(&#64;Chart(title = "Load") &#64;Gauge("percent") List&lt;Reading&gt; load) {}
 * </code></pre>
 *
 * <p>The widget's name becomes the definition's {@code component()}. Its elements, defaults
 * included, become its {@code props()}: arrays joined by commas, enums and classes by name, empty
 * ones left out. They stand in the order of their names.
 *
 * <p>Give the annotation no {@code Target}, or one with {@code RECORD_COMPONENT}, {@code FIELD} and
 * {@code METHOD}, and any retention but {@code SOURCE}. Without {@code METHOD}, Gradle misses an
 * edit of its values in another subproject.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface WidgetType {
  /** {@return the name of the widget, for your UI to interpret} */
  String value();

  /**
   * {@return the types of filter that the widget suits; none for the widget of a chart} A filter
   * suits if its type, boxed, is one of these or a subtype. That of a multiple filter is its {@code
   * List} or {@code Set}.
   */
  Class<?>[] forFilters() default {};

  /**
   * Marks a {@code String} or {@code String[]} element that names columns: components of the record
   * in the chart's list, or of the record that is the chart's data. The columns of a chart with a
   * {@link TableFor} method are known only at run time, and so are not checked.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface Column {
    /** {@return the types of column that suit, boxed; any if none is given} */
    Class<?>[] value() default {};
  }

  /** Marks a {@code String} or {@code String[]} element that names filters of the page. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface FilterKey {}

  /** Marks an element that may be given only on a column or filter of some types. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface Requires {
    /** {@return the types that suit, boxed} */
    Class<?>[] value();
  }

  /**
   * Limits the values that may be given for an element. Each is matched whole, as its prop would
   * spell it; an array is matched item by item. The element's default is exempt.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface Matches {
    /** {@return a regular expression, such as {@code [1-9]|1[0-2]}} */
    String regex();

    /** {@return what it matches, for the error: "a whole number from 1 to 12"} */
    String expected();
  }

  /**
   * Makes an annotation of yours a set of checked props that names no widget, such as a width or a
   * number's format. Several may stand together, and beside a widget.
   *
   * <p>An element {@code unit} of settings named {@code format} becomes the prop {@code
   * format.unit}. An element {@code value} becomes {@code format} itself. Settings that would give
   * no prop give {@code format=true}.
   *
   * <table>
   * <caption>Where settings may stand</caption>
   * <tr><th>On<th>They are props of<th>Such as
   * <tr><td>a page, filter or chart<td>its definition<td>{@code format.unit}
   * <tr><td>the component {@code price} of a row record<td>every chart of such rows<td>{@code
   *     column.price.format.unit}
   * <tr><td>the action {@code export}, which takes the store alone<td>the page<td>{@code
   *     action.export.button.label}
   * </table>
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.ANNOTATION_TYPE)
  @interface Settings {
    /** {@return the name that the props start with} */
    String value();

    /** {@return where the annotation may stand} */
    Place[] on();
  }

  /** What {@link Settings} may describe. */
  enum Place {
    /** The class of a page. */
    PAGE,
    /** A filter. */
    FILTER,
    /** A chart. */
    CHART,
    /** A component of a record that charts show. */
    COLUMN,
    /** An action that takes the store alone. */
    ACTION
  }
}
