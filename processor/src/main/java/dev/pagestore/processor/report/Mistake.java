package dev.pagestore.processor.report;

import java.util.Locale;

/**
 * The catalogue of compile errors. Each says what is wrong and how to mend it; docs/errors.md has
 * an example of every tag.
 */
public enum Mistake {
  NOT_A_PAGE("NotAPage", "%s cannot be a page, because it is %s. %s"),
  INVALID_PAGE_KEY(
      "InvalidPageKey",
      "The key of %s is %s, which is not a Java identifier, and a manifest names a method after it. Give @Page a key such as \"salesPage\"."),
  INVALID_ROUTE(
      "InvalidRoute",
      "The routePath of %s is %s, which %s. Write segments of letters, digits and -_.~$ with single slashes between them, such as \"reports/sales\"."),
  BLANK_TEXT("BlankText", "The %s of %s is blank. Give it some text."),
  DUPLICATE_PROP("DuplicateProp", "The prop %s of %s is given twice. Remove or rename one."),
  NOT_A_RECORD(
      "NotARecord", "%s takes its %s from %s, which is %s. Use a record without type parameters."),
  CLASS_FOR_RECORD(
      "NotARecord",
      "%s is a class, so the page does not take its %s from it. Declare it as record %s(%s)."),
  UNUSED_CLASS_FOR_RECORD(
      "NotARecord",
      "%s is a class, so the page does not take its %s from it. Declare it as record %s(%s); or, if it is something else, rename it or make it private."),
  RECORD_BESIDE_PAGE(
      "RecordBesidePage",
      "%s does not use %s, declared beside it and not in it. Nest %s in the page, or name %3$s in @Page(%s)."),
  KEY_OF_THE_PAGE(
      "MisplacedAnnotation",
      "@%s is on %s, but the components of a page are what it is made with, not its keys. Move it to a record %s inside %s."),
  AMBIGUOUS_RECORD(
      "AmbiguousRecord", "%s inherits both %s and %s. Choose one with @Page(%s = ...)."),
  MISSING_ANNOTATION("MissingAnnotation", "%s has no @%s. Add %s, or remove the component."),
  WRONG_ANNOTATION("WrongAnnotation", "%s has @%s, but its record holds the page's %s. %s"),
  FIELD_OF_A_CLASS(
      "MisplacedAnnotation",
      "@%s is on the field %s, where no page can use it. Put it on a component of a record named %s."),
  METHOD_AS_KEY(
      "MisplacedAnnotation",
      "@%s is on the method %s, but belongs on a component of a record. Declare it in a record named %s."),
  METHOD_OF_NO_PAGE(
      "MisplacedAnnotation",
      "@%s is on %s, but %s is not a page and no page can extend it. Add @Page, or move the method to a page."),
  MISNAMED_RECORD(
      "MisplacedAnnotation",
      "%s has components with @%s, but the page does not use it. Rename it to %s, or name it in @Page(%s = %s.class)."),
  DUPLICATE_KEY(
      "DuplicateKey",
      "The %s has the same key as the %s. Keys are unique across a page: rename one."),
  SIMILAR_KEY(
      "DuplicateKey",
      "The %s and the %s differ only in the case of their first letter, which method names lose. Rename one."),
  FORMER_KEY_TAKEN(
      "DuplicateKey",
      "The former key %s of %s is also %s, so a link could mean either. Remove it from formerly."),
  NAME_CLASH("NameClash", "The %s needs the method %s, which clashes with %s. Rename %s."),
  CLASS_NAME_TAKEN(
      "NameClash", "%s needs the class %s, but that name is taken by %s. Rename one of them."),

  UNSUPPORTED_TYPE(
      "UnsupportedType",
      "The %s has the type %s, which a link cannot hold. Use String, boolean, int, long, double, BigDecimal, UUID, a java.time date or time, an enum, DateRange, a Range of a number type, or a List or Set of these; or give @Filter a codec, or inUrl = false."),
  UNSUPPORTED_RANGE(
      "UnsupportedType",
      "The %s has the type %s, but a link holds a Range only of Integer, Long, Double or BigDecimal. %s; or give @Filter a codec, or inUrl = false."),
  LITERAL_WITHOUT_CODEC(
      "UnsupportedType",
      "The %s has %s as text, but nothing can read %s from text. Give @Filter a codec, or use @%s."),
  RAW_TYPE("RawType", "The %s uses the raw type %s. Give it type arguments."),
  WILDCARD_TYPE(
      "WildcardType",
      "The %s has the type %s, so its values have no one type. Replace the wildcard with a type."),
  UNREACHABLE_TYPE(
      "UnreachableType", "The %s uses %s, which generated code in %s cannot reach. Make %s %s."),
  UNRESOLVED_TYPE(
      "UnresolvedType",
      "The %s needs %s, which cannot be found. Add it to the class path, or run the processor that writes it."),
  HIDDEN_BY_KAPT(
      "UnresolvedType",
      "The %s needs a type that kapt could not resolve, and shows as NonExistentClass. If it is generated, turn on kapt's correctErrorTypes."),
  MUTABLE_COLLECTION(
      "MutableCollection",
      "The %s uses %s, which a store cannot make unmodifiable. Declare it as %s."),
  UNUSABLE_CODEC("UnusableCodec", "The codec %s of the %s %s. %s"),
  PRIMITIVE_CHART(
      "PrimitiveChart", "The %s has the type %s, but a chart is null until it is loaded. Use %s."),

  INVALID_DEFAULT("InvalidDefault", "The default %s of the %s is not %s. %s"),
  NULL_FOR_PRIMITIVE(
      "InvalidDefault",
      "The %s has defaultValue = {}, which means null, but its type is %s. Give a value, or use %s."),
  INVALID_OPTION_KEY("InvalidOptionKey", "The option key %s of the %s is not %s. %s"),
  TOO_MANY_DEFAULTS(
      "TooManyDefaults",
      "The %s holds one value but has %s defaults. Keep one, or make it a List or Set."),
  DUPLICATE_OPTION(
      "DuplicateOption",
      "The option %s of the %s has the same value as its option %s. Remove one."),
  DEFAULT_NOT_OFFERED("DefaultNotOffered", "The %s is strict, but its default %s is %s. %s"),
  CONFLICTING_DEFAULTS(
      "ConflictingDefaults", "The %s gets a default from both %s and %s. Keep one."),
  TOO_LARGE("TooLarge", "%s has %s %s, but the limit is %s. %s"),

  UNKNOWN_KEY("UnknownKey", "@%s on %s names %s, but %s has no such key. %s"),
  NO_KEY(
      "UnknownKey",
      "@%s on %s names no key, so it would never run. Name a filter, chart or state."),
  WRONG_KIND_OF_KEY("WrongKindOfKey", "@%s on %s names the %s, but it applies to %s. %s"),
  UNBOUND_PARAMETER(
      "UnboundParameter",
      "Nothing can be passed for the parameter %s of %s%s. A method with @%s takes %s. %s"),
  PARAMETER_TYPE(
      "ParameterType",
      "The parameter %s of %s has the type %s, but the %s is %s. Declare it as %s."),
  MISSING_PARAMETER_NAMES(
      "MissingParameterNames",
      "%s takes keys by name, but the class file of %s has no parameter names. Compile that class with -parameters -g%s."),
  MISSING_STORE_PARAMETER(
      "MissingStoreParameter",
      "The action %s does not take the store first. Add a first parameter of type %s or PageStore."),
  RETURN_TYPE("ReturnType", "%s returns %s, which does not suit @%s. Return %s."),
  LOADER_FOR_SOURCE(
      "ReturnType",
      "%s returns %s, which does not suit @LoadData, and %s takes it by name. Use @LoadSource."),
  LOADER_WITHOUT_CHARTS(
      "NoCharts",
      "%s loads the whole page, but %s has no charts. Declare a record Charts and return it, or remove the loader."),
  UNREACHABLE_METHOD("UnreachableMethod", "%s is %s, so the store cannot call it. %s"),
  GENERIC_METHOD(
      "GenericMethod",
      "%s has type parameters, which a store has no way to choose. Use the types of the keys."),
  CHECKED_EXCEPTION(
      "CheckedException",
      "%s throws the checked exception %s, which only loaders and actions may. Catch it, or throw an unchecked one."),
  DUPLICATE_METHOD("DuplicateMethod", "%s and %s are both the %s. Keep one."),
  MIXED_LOADERS(
      "MixedLoaders",
      "%s loads the whole page, but %s loads one chart. Keep one loader for the whole page, or one for every chart."),
  MISSING_LOADER(
      "MissingLoader",
      "The %s has no loader, though other charts of %s have their own. Add a method with @LoadData(%s)."),
  CYCLE("Cycle", "%s depend on each other: %s. %s"),
  CHART_AS_INPUT(
      "ChartAsInput",
      "%s takes the chart %s%s, but no load can wait for a chart. Load what both need in a @LoadSource method, and take that."),

  UNUSABLE_GROUP("UnusableGroup", "The %s has the type %s, which %s. %s"),
  NESTED_GROUP(
      "UnusableGroup", "%s is a group inside a group, but groups do not nest. Move it to Filters."),
  GROUP_AND_KEY("WrongAnnotation", "%s has both @FilterGroup and @%s. Keep one."),
  UNMARKED_GROUP(
      "MissingAnnotation", "%s has no @FilterGroup, but its type %s is a record of filters. %s"),
  METHOD_OF_FILTERS(
      "MisplacedAnnotation",
      "@%s is on %s, but a record of filters brings only its static @ValidatorFor and @DefaultFor methods. %s"),

  UNUSABLE_WIDGET("UnusableWidget", "@%s cannot be used, because %s. %s"),
  ELEMENT_OF_NO_WIDGET(
      "MisplacedAnnotation",
      "@WidgetType.%s is on %s, which is no element of a widget. Put it in an annotation that has @WidgetType or @WidgetType.Settings."),
  MISPLACED_WIDGET("WrongWidget", "@%s is on the %s, but it is for %s. %s"),
  WIDGET_OF_OTHER_TYPE(
      "WrongWidget",
      "@%s is for filters of the type %s, but the %s is %s. Choose another widget, or change the type."),
  CONFLICTING_WIDGETS("ConflictingWidgets", "The %s gets a widget from both @%s and %s. Keep one."),
  UNKNOWN_COLUMN("UnknownColumn", "@%s on the %s names the column %s, but %s. %s"),
  COLUMN_TYPE("ColumnType", "@%s on the %s needs a column of the type %s for %s, but %s is %s. %s"),
  SETTING_OF_OTHER_TYPE(
      "InvalidSetting",
      "The %s of @%s needs the type %s, but the %s is %s. Remove it, or change the type."),
  INVALID_SETTING("InvalidSetting", "The %s of @%s on the %s is %s. Give %s."),

  EMPTY_MANIFEST("EmptyManifest", "The manifest %s lists no page. List at least one."),
  LISTED_CLASS_IS_NO_PAGE(
      "NotAPage",
      "The manifest %s lists %s, which has no @Page. Add @Page to it, or remove it from the list."),
  PAGE_LISTED_TWICE("DuplicatePage", "The manifest %s lists %s twice. Remove one."),
  PAGES_COLLIDE(
      "DuplicatePage",
      "In the manifest %s, %s and %s have the same %s, %s. Give one of them another %s in its @Page."),
  MISSING_STORE(
      "MissingStore",
      "The manifest %s lists %s, but its store %s cannot be found. Compile that page with the Pagestore processor."),

  OLD_SOURCE_LEVEL(
      "SourceLevel",
      "This build compiles for Java %s, but Pagestore needs Java 17 or later. Set --release, or maven.compiler.release, to 17."),
  MISSING_JSPECIFY(
      "MissingJSpecify",
      "Generated stores use JSpecify's annotations, which this compilation cannot find. Add org.jspecify:jspecify, a dependency of pagestore-runtime, to the class path or module path."),
  STALE_STORE(
      "StaleStore",
      "%s is out of date with %s, and Eclipse will not let it be written twice in this build. Run Project > Clean."),
  CANNOT_WRITE(
      "CannotWrite",
      "%s could not be written: %s. Check the folder for generated sources, and keep it out of the sources to compile."),
  PROCESSOR_FAULT(
      "ProcessorFault",
      "Pagestore failed on %s. This is a fault in Pagestore: please report it with that source and this trace.\n%s");

  private final String tag;
  private final String template;

  Mistake(String tag, String template) {
    this.tag = tag;
    this.template = template;
  }

  /** The word to search for. Variants of one mistake share it. */
  public String tag() {
    return tag;
  }

  /** Whether the source may be as it was meant, so that it draws a warning and no error. */
  public boolean isDoubt() {
    return this == UNUSED_CLASS_FOR_RECORD;
  }

  /** Whether it is a mistake of the build, which every page would repeat. */
  public boolean isOfTheBuild() {
    return this == OLD_SOURCE_LEVEL || this == MISSING_JSPECIFY;
  }

  String message(Object... details) {
    return "[" + tag + "] " + String.format(Locale.ROOT, template, details);
  }
}
