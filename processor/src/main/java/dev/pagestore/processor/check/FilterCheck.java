package dev.pagestore.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.Spelling;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a filter's literal options and defaults. */
final class FilterCheck {
  /** They are the arguments of one call, which has to fit in a method. */
  private static final int LONGEST_LIST = 5000;

  private final PageModel page;
  private final FilterModel filter;
  private final Report report;
  private final Spelling spelling;
  private final String name;
  private final Map<Object, FilterModel.Option> options = new HashMap<>();
  private boolean allOptionsParse = true;

  FilterCheck(PageModel page, FilterModel filter, Report report) {
    this.page = page;
    this.filter = filter;
    this.report = report;
    this.spelling = filter.values().spelling();
    this.name = filter.key().describe();
  }

  void check() {
    filter.options().forEach(this::option);
    limit(filter.formerly(), "former keys");
    FilterModel.Defaults defaults = filter.defaults();
    if (defaults != null) {
      defaults(defaults);
    } else if (page.method(Role.DEFAULT, filter.key()) == null) {
      filter.options().stream()
          .filter(FilterModel.Option::isDefault)
          .limit(filter.values().multiple() ? Long.MAX_VALUE : 1)
          .forEach(option -> requireOffered(option.key(), option));
    }
  }

  private void option(FilterModel.Option option) {
    Object value = parse(option.key(), Mistake.INVALID_OPTION_KEY);
    allOptionsParse &= value != null;
    FilterModel.Option other = value == null ? null : options.putIfAbsent(value, option);
    if (other != null) {
      report.add(
          option.key().site(),
          Mistake.DUPLICATE_OPTION,
          option.key().quoted(),
          name,
          other.key().quoted());
    }
  }

  private void defaults(FilterModel.Defaults defaults) {
    List<Text> texts = defaults.texts();
    TypeName type = filter.key().type();
    limit(texts, "defaults");
    if (texts.size() > 1 && !filter.values().multiple()) {
      report.add(defaults.site(), Mistake.TOO_MANY_DEFAULTS, name, texts.size());
    } else if (texts.isEmpty() && type.isPrimitive() && !report.hasUnresolved()) {
      report.add(
          defaults.site(),
          Mistake.NULL_FOR_PRIMITIVE,
          name,
          type,
          ((ClassName) type.box()).simpleName());
    }
    // A codec may read two spellings as one value, so only the store can tell.
    boolean comparable =
        spelling instanceof Spelling.BuiltIn
            || spelling instanceof Spelling.Range
            || spelling instanceof Spelling.Constants;
    for (Text text : texts) {
      Object value = parse(text, Mistake.INVALID_DEFAULT);
      if (value != null && comparable && allOptionsParse && !options.isEmpty()) {
        requireOffered(text, options.get(value));
      }
    }
  }

  private void requireOffered(Text text, FilterModel.@Nullable Option option) {
    if (!filter.strict()
        || (option != null && option.selectable())
        || page.method(Role.OPTIONS, filter.key()) != null) {
      return;
    }
    List<String> offered =
        filter.options().stream()
            .filter(FilterModel.Option::selectable)
            .map(other -> other.key().value())
            .toList();
    String fault =
        option == null ? "not one of its options" : option.hidden() ? "hidden" : "disabled";
    report.add(
        text.site(),
        Mistake.DEFAULT_NOT_OFFERED,
        name,
        text.quoted(),
        fault,
        Wording.suggest(text.value(), offered, "Make it a selectable option."));
  }

  private @Nullable Object parse(Text text, Mistake mistake) {
    Object value = Literals.parse(spelling, text.value());
    if (value == null) {
      Literals.Expected expected = Literals.expected(spelling, text.value());
      report.add(text.site(), mistake, text.quoted(), name, expected.what(), expected.mend());
    } else if (value instanceof Literals.Ends ends && ends.areBackwards()) {
      report.add(
          text.site(),
          mistake,
          text.quoted(),
          name,
          "a valid range, since it ends before it starts",
          "Swap its ends.");
      return null;
    }
    return value;
  }

  private void limit(List<Text> texts, String what) {
    if (texts.size() > LONGEST_LIST && !report.has(Mistake.TOO_LARGE)) {
      report.add(
          filter.key().site(),
          Mistake.TOO_LARGE,
          "The " + name,
          texts.size(),
          what,
          LONGEST_LIST,
          "List fewer.");
    }
  }
}
