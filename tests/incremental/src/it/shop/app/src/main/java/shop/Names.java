package shop;

final class Names {
  static final String REGION = "north";

  private Names() {}
}
