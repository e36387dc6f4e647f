package dev.pagestore.concurrency;

/** Called by the pages wherever their code could fail. */
interface Faults {
  Faults NONE = where -> {};

  void strike(String where);
}
