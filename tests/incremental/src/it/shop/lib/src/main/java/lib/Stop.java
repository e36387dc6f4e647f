package lib;

public record Stop(String name, int minutes) {}
