package dev.pagestore.web.internal.chart;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/**
 * A stable sort of rows by keys that are read 32 bits at a time. A digit and its row share one
 * {@code long}, so the sort follows no reference, and only rows that tie are read further.
 */
final class DigitSort {
  /** The digits of each row's key, the most significant first. */
  interface Digits {
    /** Compared with its sign. */
    int at(int row, int depth);
  }

  private record Tie(int from, int to, int depth) {}

  private DigitSort() {}

  /**
   * Returns the rows from zero up to the count, in order.
   *
   * @param length how many digits a row's key has; further ones may be asked for
   */
  static int[] sort(int count, Digits digits, IntUnaryOperator length, boolean descending) {
    long[] packed = LongStream.range(0, count).toArray();
    Deque<Tie> ties = new ArrayDeque<>();
    ties.push(new Tie(0, packed.length, 0));
    while (!ties.isEmpty()) {
      Tie tie = ties.pop();
      boolean hasMore = false;
      for (int i = tie.from(); i < tie.to(); i++) {
        int row = (int) packed[i];
        int digit = digits.at(row, tie.depth());
        packed[i] = (long) (descending ? ~digit : digit) << 32 | row;
        hasMore = hasMore || length.applyAsInt(row) > tie.depth() + 1;
      }
      Arrays.sort(packed, tie.from(), tie.to());
      if (hasMore) {
        findTies(packed, tie, ties);
      }
    }
    return Arrays.stream(packed).mapToInt(entry -> (int) entry).toArray();
  }

  private static void findTies(long[] packed, Tie sorted, Deque<Tie> ties) {
    int start = sorted.from();
    for (int i = start + 1; i <= sorted.to(); i++) {
      if (i == sorted.to() || packed[i] >> 32 != packed[start] >> 32) {
        if (i - start > 1) {
          ties.push(new Tie(start, i, sorted.depth() + 1));
        }
        start = i;
      }
    }
  }
}
