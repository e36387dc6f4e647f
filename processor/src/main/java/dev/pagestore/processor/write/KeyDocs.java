package dev.pagestore.processor.write;

import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Reloads;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.Spelling;
import dev.pagestore.processor.model.ValueShape;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The sentences that an IDE shows for a key: its default, its options and what it makes reload.
 * Each starts a line.
 */
final class KeyDocs {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final PageModel page;

  KeyDocs(PageModel page) {
    this.page = page;
  }

  static String quote(String text) {
    return Escapes.javadoc(Wording.quote(CONTROL.matcher(text).replaceAll(" ")));
  }

  private static String unquoted(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }

  /** An author's comment as a sentence. */
  static String comment(String text) {
    if (text.isEmpty()) {
      return "";
    }
    return "\n"
        + Escapes.javadoc(Names.capitalize(text))
        + (".!?".indexOf(text.charAt(text.length() - 1)) < 0 ? "." : "");
  }

  String defaultOf(FilterModel filter) {
    List<String> texts = new ArrayList<>();
    if (filter.defaults() != null) {
      filter.defaults().texts().forEach(text -> texts.add(text.value()));
    } else if (page.method(Role.DEFAULT, filter.key()) != null) {
      return defaultOf(filter.key(), filter.values().shape());
    } else if (page.method(Role.OPTIONS, filter.key()) != null) {
      return "\nDefault: from its options.";
    } else {
      texts.addAll(defaultOptions(filter));
    }
    return "\nDefault: "
        + (texts.isEmpty()
            ? nothing(filter.key(), filter.values().multiple())
            : list(texts.stream().map(KeyDocs::quote).toList()))
        + ".";
  }

  String defaultOf(Key key, ValueShape shape) {
    MethodModel method = page.method(Role.DEFAULT, key);
    return "\nDefault: "
        + (method == null
            ? nothing(key, shape instanceof ValueShape.Container)
            : "from " + code(method.callee().name() + "()"))
        + ".";
  }

  private static List<String> defaultOptions(FilterModel filter) {
    if (filter.options().isEmpty()
        && filter.values().spelling() instanceof Spelling.Constants constants) {
      return constants.names().stream().limit(1).toList();
    }
    boolean marked = filter.options().stream().anyMatch(FilterModel.Option::isDefault);
    return filter.options().stream()
        .filter(marked ? FilterModel.Option::isDefault : FilterModel.Option::selectable)
        .limit(marked && filter.values().multiple() ? Long.MAX_VALUE : 1)
        .map(option -> option.key().value())
        .toList();
  }

  private static String nothing(Key key, boolean container) {
    if (key.type().isPrimitive()) {
      return key.type().equals(TypeName.BOOLEAN) ? "false" : "0";
    }
    return container ? "empty" : "null";
  }

  String optionsOf(FilterModel filter) {
    MethodModel loader = page.method(Role.OPTIONS, filter.key());
    if (loader != null) {
      return "\nOptions: from " + code(loader.callee().name() + "()") + ".";
    }
    List<String> options = new ArrayList<>();
    for (FilterModel.Option option : filter.options()) {
      String label = option.label().value();
      options.add(
          quote(option.key().value())
              + (label.equals(option.key().value()) ? "" : " (" + unquoted(quote(label)) + ")"));
    }
    if (options.isEmpty() && filter.values().spelling() instanceof Spelling.Constants constants) {
      constants.names().forEach(name -> options.add(quote(name)));
    }
    return options.isEmpty() ? "" : "\nOptions: " + list(options) + ".";
  }

  String reloadsAfter(Key key) {
    Reloads reloads = Reloads.after(key, page);
    List<String> parts = new ArrayList<>();
    if (!reloads.options().isEmpty()) {
      parts.add("the options of " + codes(reloads.options()));
    }
    if (!reloads.sources().isEmpty()) {
      parts.add(
          (reloads.sources().size() == 1 ? "the source " : "the sources ")
              + codes(reloads.sources()));
    }
    if (reloads.charts().size() > 1 && reloads.charts().size() == page.charts().size()) {
      parts.add("every chart");
    } else if (!reloads.charts().isEmpty()) {
      parts.add(
          (reloads.charts().size() == 1 ? "the chart " : "the charts ") + codes(reloads.charts()));
    }
    if (parts.isEmpty()) {
      return "";
    }
    return (page.loadOnChange() && (key.kind() != KeyKind.STATE || reloads.named())
            ? "\nA change reloads "
            : "\nThe next load reloads ")
        + (parts.size() < 3
            ? String.join(", and ", parts)
            : parts.get(0) + ", " + parts.get(1) + ", and " + parts.get(2))
        + ".";
  }

  /**
   * Only for identifiers, which need no escapes. In an inline tag, Error Prone would take one for a
   * misspelt parameter.
   */
  static String code(String identifier) {
    return "<code>" + identifier + "</code>";
  }

  static String codes(List<String> identifiers) {
    return list(identifiers.stream().map(KeyDocs::code).toList());
  }

  private static String list(List<String> items) {
    return Wording.list(items, "and");
  }
}
