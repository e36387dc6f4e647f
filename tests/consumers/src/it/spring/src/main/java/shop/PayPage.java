package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.DataTable;
import java.util.List;
import org.springframework.stereotype.Component;

/** Only the rule for its address, in {@link Access}, protects it. */
@Component
@Page(title = "Pay", routePath = "pay", loadOnChange = true)
class PayPage {
  record Charts(@Chart(title = "Bonuses") @DataTable List<Ledger.Amount> bonuses) {}

  @LoadData("bonuses")
  List<Ledger.Amount> bonuses() {
    return List.of(new Ledger.Amount("Spring bonus", 500));
  }
}
