package shop;

record Shift(String day) {}
