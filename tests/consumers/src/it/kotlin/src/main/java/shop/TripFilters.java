package shop;

import dev.pagestore.annotations.Filter;

public record TripFilters(
    @Filter(label = "City", defaultValue = "Lund") String city,
    @Filter(label = "Nights", defaultValue = "2") int nights) {}
