package dev.pagestore.manual.examples;

import dev.pagestore.FilterCodec;

record Band(int low, int high) {
  static class Codec implements FilterCodec<Band> {
    @Override
    public String encode(Band band) {
      return band.low() + ".." + band.high();
    }

    @Override
    public Band decode(String text) {
      String[] ends = text.split("\\.\\.", 2);
      return new Band(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    @Override
    public String expected() {
      return "a range such as 10..50";
    }
  }
}
