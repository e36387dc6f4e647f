package dev.pagestore.web.internal.socket;

import java.time.Duration;

/** How many tabs may be open, and how often each must show that it is there. */
public record Limits(int tabs, int tabsPerUser, Duration heartbeat) {
  static final int MESSAGE_CHARS = 512 * 1024;
  static final int MESSAGES_PER_SECOND = 50;
  static final int MESSAGES_AT_ONCE = 200;

  Duration silence() {
    return heartbeat.multipliedBy(3);
  }
}
