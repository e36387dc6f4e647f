package lib;

import dev.pagestore.annotations.Filter;

public record Shared(
    @Filter(
            defaultValue = {"old"},
            label = "First")
        String a,
    @Filter(label = "Second", defaultValue = "second") String b,
    @Filter(label = "Level", defaultValue = "LOW") Level level) {}
