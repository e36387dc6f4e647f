package dev.pagestore.web.internal.tab;

import dev.pagestore.PageDefinition;
import dev.pagestore.web.internal.chart.Card;
import dev.pagestore.web.internal.chart.CardLayout;
import dev.pagestore.web.internal.filter.Field;
import dev.pagestore.web.internal.text.Link;
import java.util.Collection;
import java.util.List;

/**
 * What does not change while a page is open.
 *
 * @param apply whether changes wait for an Apply button
 */
record PageLayout(
    String key,
    String path,
    String title,
    boolean apply,
    List<String> sections,
    List<Button> actions,
    List<Field.Layout> filters,
    List<CardLayout> charts) {

  record Button(String name, String label, String confirm) {}

  static PageLayout of(PageDefinition page, Collection<Field> fields, Collection<Card> cards) {
    return new PageLayout(
        page.key(),
        Link.encodePath(page.routePath()),
        page.title(),
        !page.loadOnChange(),
        Sections.of(page),
        buttons(page),
        fields.stream().map(Field::layout).toList(),
        cards.stream().map(Card::layout).toList());
  }

  /** Settings of some other UI mark an action too, and give it no button here. */
  static List<Button> buttons(PageDefinition page) {
    return page.markedActions().stream()
        .map(name -> new Button(name, prop(page, name, "label"), prop(page, name, "confirm")))
        .filter(button -> !button.label().isEmpty())
        .toList();
  }

  private static String prop(PageDefinition page, String action, String element) {
    return page.props().getOrDefault("action." + action + ".button." + element, "");
  }
}
