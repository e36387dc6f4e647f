package dev.pagestore.web.internal.text;

/** Something wrong that this module has put into words. Unlike any other failure, it is shown. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;

  private final String words;

  public Mistake(String words) {
    super(words, null, false, false);
    this.words = words;
  }

  public static Mistake noWidget(String name) {
    return new Mistake(
        "There is no widget \"%s\". For one of your own, add META-INF/pagestore/widgets/%s.js."
            .formatted(name, name));
  }

  public String words() {
    return words;
  }

  /** A stranger's text in quotation marks, cut if it is long. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "\"" + (cut ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
  }
}
