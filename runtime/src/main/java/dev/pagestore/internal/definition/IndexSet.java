package dev.pagestore.internal.definition;

import java.util.BitSet;

/** An immutable set of small numbers. An operation that changes nothing returns the same object. */
public final class IndexSet {
  public static final IndexSet NONE = new IndexSet(new long[0]);

  private final long[] words;

  private IndexSet(long[] words) {
    this.words = words;
  }

  static IndexSet of(BitSet bits) {
    return bits.isEmpty() ? NONE : new IndexSet(bits.toLongArray());
  }

  public static IndexSet of(int index) {
    long[] words = new long[index / Long.SIZE + 1];
    words[index / Long.SIZE] = 1L << index;
    return new IndexSet(words);
  }

  private long word(int at) {
    return at < words.length ? words[at] : 0;
  }

  public boolean isEmpty() {
    return this == NONE;
  }

  public boolean has(int index) {
    return (word(index / Long.SIZE) & (1L << index)) != 0;
  }

  public boolean meets(IndexSet other) {
    for (int i = 0; i < words.length; i++) {
      if ((words[i] & other.word(i)) != 0) {
        return true;
      }
    }
    return false;
  }

  public boolean covers(IndexSet other) {
    for (int i = 0; i < other.words.length; i++) {
      if ((other.words[i] & ~word(i)) != 0) {
        return false;
      }
    }
    return true;
  }

  public IndexSet plus(IndexSet other) {
    if (covers(other)) {
      return this;
    }
    if (other.covers(this)) {
      return other;
    }
    long[] sum = new long[Math.max(words.length, other.words.length)];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = word(i) | other.word(i);
    }
    return new IndexSet(sum);
  }

  public IndexSet minus(IndexSet other) {
    if (!meets(other)) {
      return this;
    }
    return other.covers(this) ? NONE : masked(other, -1L);
  }

  /** What both hold. */
  public IndexSet among(IndexSet other) {
    if (other.covers(this)) {
      return this;
    }
    return meets(other) ? masked(other, 0L) : NONE;
  }

  private IndexSet masked(IndexSet mask, long flip) {
    long[] rest = new long[words.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = words[i] & (mask.word(i) ^ flip);
    }
    return new IndexSet(rest);
  }

  /** The least member that is at least {@code from}, or -1. */
  public int next(int from) {
    for (int i = from / Long.SIZE; i < words.length; i++) {
      long word = i == from / Long.SIZE ? words[i] & (-1L << from) : words[i];
      if (word != 0) {
        return i * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }
}
