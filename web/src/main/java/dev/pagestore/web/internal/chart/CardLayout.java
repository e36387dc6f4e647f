package dev.pagestore.web.internal.chart;

import dev.pagestore.ChartDefinition;
import java.util.List;
import java.util.Map;

/**
 * What does not change of a card while its page is open.
 *
 * @param width in twelfths of a row
 * @param section empty if the card is always shown
 */
public record CardLayout(
    String key,
    String title,
    String widget,
    Map<String, String> props,
    int width,
    String section,
    int refreshSeconds,
    List<String> dependsOn,
    boolean csv) {

  /** Throws a mistake if a setting is out of range. */
  static CardLayout of(ChartDefinition chart) {
    Props props = new Props(chart.props());
    return of(
        chart,
        props.whole("card.width", 12, 1, 12),
        props.whole("card.refreshSeconds", 0, 0, 99_999));
  }

  static CardLayout of(ChartDefinition chart, int width, int refreshSeconds) {
    return new CardLayout(
        chart.key(),
        chart.title(),
        chart.component(),
        chart.props(),
        width,
        sectionOf(chart),
        refreshSeconds,
        chart.dependsOn(),
        true);
  }

  public static String sectionOf(ChartDefinition chart) {
    return chart.props().getOrDefault("card.section", "");
  }
}
