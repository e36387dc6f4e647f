package dev.pagestore.manual.examples;

import dev.pagestore.Route;
import dev.pagestore.RouteDecision;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Page;

@Page(title = "Administration")
class Admin {
  @BeforeEnter
  RouteDecision signedIn(Route to, AdminStore store) {
    LoginStore login = store.stores().get(LoginStore.class);
    if (login.getUser() == null) {
      login.setReturnTo(to.toString());
      return RouteDecision.redirect("/login");
    }
    store.loadData();
    return RouteDecision.proceed();
  }
}
