package dev.pagestore.web.internal.tab;

/** Why a connection ends. A browser reconnects by itself only after {@link #GOING_AWAY}. */
public enum Farewell {
  GOING_AWAY(1001),
  TOO_BIG(1009),
  SIGNED_OUT(4001),
  TOO_MANY_TABS(4002),
  TOO_MANY_MESSAGES(4003),
  BAD_MESSAGE(4004),
  BROKEN(4005);

  private final int code;

  Farewell(int code) {
    this.code = code;
  }

  /** The WebSocket's close code. */
  public int code() {
    return code;
  }
}
