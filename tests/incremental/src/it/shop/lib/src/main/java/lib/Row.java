package lib;

public record Row(String name, String note, int count) {}
