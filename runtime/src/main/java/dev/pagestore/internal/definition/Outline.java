package dev.pagestore.internal.definition;

import dev.pagestore.FilterCodec;
import dev.pagestore.FilterOption;
import dev.pagestore.spi.Shape;
import dev.pagestore.spi.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a page declares, with names not yet resolved. Filled once, to make a {@link Blueprint}. */
public final class Outline {
  /** A method, and what it takes. */
  public static final class Method {
    public final Routine routine;
    public final Set<String> names = new LinkedHashSet<>();
    public boolean takesFilters;
    public boolean takesStore;

    public Method(Routine routine) {
      this.routine = routine;
    }
  }

  /** A filter. Its defaults and option keys are spelt as in links. */
  public static final class Filter {
    public final String label;
    public final List<FilterOption<String>> options = new ArrayList<>();
    public @Nullable List<String> defaultTexts;
    public boolean strict;
    public boolean inUrl = true;
    public List<String> formerly = List.of();
    public @Nullable Supplier<? extends FilterCodec<?>> codec;

    public Filter(String label) {
      this.label = label;
    }
  }

  /** How a list of records becomes a table. */
  public record Columns(List<String> names, Function<Object, @Nullable Object[]> cells) {}

  public final String key;
  public String routePath;
  public String routeName;
  public boolean loadOnChange;

  /** The types of keys, and of the computed values and sources that are collections. */
  public final Map<String, Shape> shapes = new HashMap<>();

  public final Map<String, Filter> filters = new LinkedHashMap<>();
  public final List<String> state = new ArrayList<>();
  public final List<String> charts = new ArrayList<>();
  public final Map<String, Group> groups = new HashMap<>();
  public final Map<String, Columns> columns = new HashMap<>();

  public final Map<String, Method> chartLoaders = new HashMap<>();
  public final Map<String, Method> optionLoaders = new HashMap<>();
  public final Map<String, Method> sources = new LinkedHashMap<>();
  public final Map<String, Method> validators = new HashMap<>();
  public final Map<String, Method> tables = new HashMap<>();
  public final Map<String, Method> computed = new LinkedHashMap<>();
  public @Nullable Method pageLoader;

  public final Map<String, Routine> defaults = new HashMap<>();
  public final Map<String, List<Routine>> beforeSet = new HashMap<>();
  public final Map<String, List<Routine>> afterSet = new HashMap<>();
  public final List<Routine> beforeLoad = new ArrayList<>();
  public final List<Routine> afterLoad = new ArrayList<>();
  public final List<Routine> guards = new ArrayList<>();

  public @Nullable Function<Values, Object> filtersRecord;
  public @Nullable Function<Object, @Nullable Object[]> chartsOfRecord;

  public Outline(String key) {
    this.key = key;
    this.routePath = key;
    this.routeName = key;
  }
}
