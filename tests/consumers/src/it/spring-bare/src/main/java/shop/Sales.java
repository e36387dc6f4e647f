package shop;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

@Service
class Sales {
  record Sale(String product, int units) {}

  List<Sale> atLeast(int units) {
    return Stream.of(new Sale("Skis", 3), new Sale("Tents", 8))
        .filter(sale -> sale.units() >= units)
        .toList();
  }
}
