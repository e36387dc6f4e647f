package dev.pagestore.web;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What the dashboard logs during a test. */
final class Log extends Handler implements BeforeEachCallback, AfterEachCallback {
  private final Logger logger = Logger.getLogger("dev.pagestore.web");
  final List<String> entries = new CopyOnWriteArrayList<>();

  /** The entries with the reference that these words end in. */
  List<String> referredToBy(String words) {
    String reference = words.replaceFirst("(?s).*(reference \\p{XDigit}{8}).*", "$1");
    return entries.stream().filter(entry -> entry.contains(reference)).toList();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    logger.addHandler(this);
    logger.setUseParentHandlers(false);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }

  @Override
  public void publish(LogRecord record) {
    StringWriter text = new StringWriter().append(record.getMessage());
    if (record.getThrown() != null) {
      record.getThrown().printStackTrace(new PrintWriter(text));
    }
    entries.add(text.toString());
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
