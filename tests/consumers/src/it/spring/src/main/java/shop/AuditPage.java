package shop;

import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.DataTable;
import java.util.List;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Component;

/** Only its guard protects it. */
@Component
@Page(title = "Audit", routePath = "audit", loadOnChange = true)
class AuditPage {
  record Charts(@Chart(title = "Findings") @DataTable List<Ledger.Amount> findings) {}

  @BeforeEnter
  @PreAuthorize("hasRole('MANAGER')")
  void enter() {}

  @LoadData("findings")
  List<Ledger.Amount> findings() {
    return List.of(new Ledger.Amount("Missing receipts", 2));
  }
}
