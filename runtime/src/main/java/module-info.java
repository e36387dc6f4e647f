/** Typed, thread-safe dashboard state: the annotations, and the behaviour of generated stores. */
module dev.pagestore {
  requires transitive org.jspecify;

  exports dev.pagestore;
  exports dev.pagestore.annotations;
  exports dev.pagestore.data;
  exports dev.pagestore.plugins;
  exports dev.pagestore.ranges;
  exports dev.pagestore.routing;
  exports dev.pagestore.spi;
  exports dev.pagestore.testing;
}
