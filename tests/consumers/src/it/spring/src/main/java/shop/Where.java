package shop;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;

record Where(
    @Filter(
            label = "Region",
            options = {
              @Option(key = "North"),
              @Option(key = "South"),
              @Option(key = "East"),
              @Option(key = "West")
            })
        String region) {}
