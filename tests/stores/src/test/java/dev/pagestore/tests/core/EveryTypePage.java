package dev.pagestore.tests.core;

import dev.pagestore.FilterCodec;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;

/** A filter of every type that a link can hold. */
@Page(title = "Every type")
class EveryTypePage {
  enum Kind {
    PLAIN,
    Twin,
    TWIN;

    @Override
    public String toString() {
      return "not the name";
    }
  }

  record Span(int from, int to) {}

  static class SpanCodec implements FilterCodec<Span> {
    @Override
    public String encode(Span span) {
      return span.from() + ".." + span.to();
    }

    @Override
    public Span decode(String text) {
      String[] ends = text.split("\\.\\.", 2);
      return new Span(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }
  }

  record Filters(
      @Filter(
              label = "a",
              defaultValue = "hi",
              formerly = {"q", "search"})
          String text,
      @Filter(label = "a") boolean flag,
      @Filter(label = "a", defaultValue = "true") Boolean maybe,
      @Filter(label = "a", defaultValue = "7") int count,
      @Filter(label = "a", defaultValue = "7") Long big,
      @Filter(label = "a") double ratio,
      @Filter(label = "a") BigDecimal money,
      @Filter(label = "a") UUID id,
      @Filter(label = "a") LocalDate day,
      @Filter(label = "a") LocalTime time,
      @Filter(label = "a") LocalDateTime local,
      @Filter(label = "a") Instant instant,
      @Filter(label = "a") YearMonth month,
      @Filter(label = "a") Year year,
      @Filter(label = "a") Kind kind,
      @Filter(
              label = "a",
              defaultValue = {"a", "b"})
          List<String> tags,
      @Filter(label = "a", defaultValue = "1") Set<Integer> numbers,
      @Filter(label = "a", codec = SpanCodec.class, defaultValue = "1..2") Span span,
      @Filter(label = "a", codec = SpanCodec.class) List<Span> spans,
      @Filter(label = "a", inUrl = false) Locale hidden) {}
}
