package dev.pagestore.spring;

import dev.pagestore.annotations.Manifest;
import java.util.List;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Pages that differ only in their address, and say whom their loader ran as. */
@Manifest({
  HomePage.class,
  PayPage.class,
  OfficePage.class,
  RemotePage.class,
  PartnersPage.class,
  SecretsPage.class
})
interface Pages {
  record Row(String user) {}

  static List<Row> who() {
    Authentication user = SecurityContextHolder.getContext().getAuthentication();
    return List.of(new Row(user == null ? "nobody" : user.getName()));
  }

  static DashboardFactory factory() {
    return (options, visitor) ->
        new PagesStores(
            new HomePage(),
            new PayPage(),
            new OfficePage(),
            new RemotePage(),
            new PartnersPage(),
            new SecretsPage(),
            options);
  }
}
