package dev.pagestore.web.internal.http;

/** An answer in place of what was asked for, with a reason that is fit to show. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }
}
