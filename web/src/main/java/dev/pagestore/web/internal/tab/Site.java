package dev.pagestore.web.internal.tab;

/**
 * What every page of a dashboard shows alike.
 *
 * @param accent as {@code #rrggbb}
 * @param inspector whether visitors may open it
 */
public record Site(String title, String note, String accent, boolean inspector) {}
