package dev.pagestore.tests.outside;

import dev.pagestore.LoadContext;
import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.concurrent.CompletionStage;

/** Its one loader is whatever a test gives it. */
@Page(title = "Remote")
class RemotePage {
  interface Service {
    CompletionStage<String> ask(int id, RequestCache cache, LoadContext load) throws Exception;
  }

  record Filters(@Filter(label = "Id") int id) {}

  record Charts(@Chart(title = "Answer") String answer) {}

  private final Service service;

  RemotePage(Service service) {
    this.service = service;
  }

  @LoadData("answer")
  CompletionStage<String> answer(int id, RequestCache cache, LoadContext load) throws Exception {
    return service.ask(id, cache, load);
  }
}
