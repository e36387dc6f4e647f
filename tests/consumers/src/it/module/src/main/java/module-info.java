module shop {
  requires dev.pagestore;
}
