package dev.pagestore.sample.data;

import dev.pagestore.web.widgets.Format;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One report of wildlife striking an aircraft.
 *
 * @param cost in whole dollars; zero if none was reported
 * @param speed in knots, if it was reported
 */
public record Strike(
    LocalDate date,
    String state,
    String airport,
    String operator,
    String aircraft,
    String phase,
    String timeOfDay,
    String species,
    String size,
    String damage,
    @Format(currency = "USD") long cost,
    @Format(unit = "kn") @Nullable Integer speed) {}
