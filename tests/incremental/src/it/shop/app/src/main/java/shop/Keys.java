package shop;

final class Keys {
  static final String COSTS = "costs";

  private Keys() {}
}
