package shop;

import dev.pagestore.annotations.Filter;

record Common(
    @Filter(label = "Region", defaultValue = Names.REGION) String region,
    @Filter(label = "Team", defaultValue = "sales") String team,
    @Filter(label = "Size", defaultValue = "SMALL") Size size) {}
