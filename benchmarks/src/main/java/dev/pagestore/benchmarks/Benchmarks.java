package dev.pagestore.benchmarks;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs the benchmarks that its arguments name, and prints their tables. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>(List.of(args));
    Mode mode = names.remove("--quick") ? Mode.QUICK : Mode.FULL;
    Map<String, Callable<List<Report>>> known = benchmarks(mode);
    if (names.equals(List.of("all"))) {
      names = List.copyOf(known.keySet());
    }
    List<String> unknown = names.stream().filter(name -> !known.containsKey(name)).toList();
    if (names.isEmpty() || !unknown.isEmpty()) {
      unknown.forEach(name -> System.err.println("There is no benchmark \"" + name + "\"."));
      System.err.println("Usage: benchmarks/run (all | NAME...) [--quick]");
      System.err.println("Names: " + String.join(", ", known.keySet()));
      System.exit(2);
    }
    System.out.printf(
        "JDK %s, %s %s, %d cores%s%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        mode == Mode.QUICK ? ". Quick mode: times are too rough to quote." : "");
    for (String name : names) {
      requireNonNull(known.get(name)).call().forEach(System.out::print);
    }
  }

  /** The build's folder, which holds this jar. */
  static Path target() {
    URL jar = Benchmarks.class.getProtectionDomain().getCodeSource().getLocation();
    return requireNonNull(Path.of(URI.create(jar.toString())).getParent());
  }

  private static Map<String, Callable<List<Report>>> benchmarks(Mode mode) {
    Path target = target();
    Compiling compiling = new Compiling(target, mode);
    Map<String, Callable<List<Report>>> all = new LinkedHashMap<>();
    all.put("compile", compiling::time);
    all.put("scale", () -> List.of(compiling.scale()));
    all.put("set", () -> List.of(Micro.set(mode)));
    all.put("width", () -> List.of(Micro.width(mode)));
    all.put("charts", () -> List.of(Micro.charts(mode)));
    all.put("getter", () -> List.of(Micro.getter(mode)));
    all.put("memory", () -> List.of(Memory.measure(mode)));
    all.put("reload", () -> List.of(Reloading.measure(mode)));
    all.put("tabs", () -> Tabs.besideEcho(target, mode));
    all.put("update", () -> List.of(Tabs.bySize(target, mode)));
    all.put("table", () -> List.of(LongTable.measure(mode)));
    return all;
  }
}
