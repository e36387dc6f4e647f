package dev.pagestore.web.internal.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as people of one locale type them. */
public final class LocalNumbers {
  private static final int LONGEST = 200;

  /** Currency signs, and the marks of direction that come with copied text. */
  private static final Pattern ORNAMENT = Pattern.compile("\\p{Sc}|\\p{Cf}");

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

  /** Groups are of three digits or, in India, of two before the last. */
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}(?:(?:_\\d{3})+|(?:_\\d{2})+_\\d{3}))(\\.\\d*)?");

  private final char decimalMark;
  private final char thousandsMark;

  public LocalNumbers(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    this.decimalMark = symbols.getDecimalSeparator();
    this.thousandsMark = symbols.getGroupingSeparator();
  }

  /**
   * Reads a number exactly. A thousands mark counts only between whole groups, so that "1,5" is
   * never fifteen. Where the locale gives the text no meaning, a point is a decimal mark.
   */
  public Optional<BigDecimal> read(String typed) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String text =
        asciiDigits(ORNAMENT.matcher(typed).replaceAll(""))
            .replace('−', '-')
            .replaceAll("\\p{Z}", " ")
            .strip()
            .replaceFirst("^([+-]) +", "$1");
    String marked =
        text.replace(thousandsMark, '_').replaceAll("[ '’]", "_").replace(decimalMark, '.');

    String bare = GROUPED.matcher(marked).matches() ? marked.replace("_", "") : marked;
    String number = PLAIN.matcher(bare).matches() ? bare : text;
    return PLAIN.matcher(number).matches() ? Optional.of(new BigDecimal(number)) : Optional.empty();
  }

  /**
   * Rewrites a link's spelling so that {@link #read} gives it back. It may be a year: no groups.
   */
  public String write(String spelling) {
    boolean tidy = PLAIN.matcher(spelling).matches() && spelling.length() <= LONGEST;
    String plain = tidy ? new BigDecimal(spelling).toPlainString() : spelling;
    return (plain.length() > LONGEST ? spelling : plain)
        .replaceFirst("\\.0$", "")
        .replace('.', decimalMark);
  }

  /** An example for a message. */
  public String example() {
    return write("1234.5");
  }

  /** The same text with the digits of any script as 0 to 9. */
  static String asciiDigits(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return ascii.toString();
  }
}
