package lib;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.ValidatorFor;

public record Where(
    @Filter(label = "Town", defaultValue = "Lund") String town,
    @Filter(label = "Street", defaultValue = "High") String street) {
  @ValidatorFor("town")
  public static boolean known(String town) {
    return !town.isEmpty();
  }
}
