package dev.pagestore.processor.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * All that a store takes from its page's source and could not take from its class file. Gradle may
 * ask for the store again and offer only the class file, so this is kept beside the generated
 * sources, where Gradle deletes it when the page changes.
 *
 * @param comments doc comments under their {@linkplain Declared#key keys}
 */
record Notes(SourceFacts facts, Set<String> constantHolders, Map<String, String> comments) {
  static Notes of(TypeElement topLevel, SourceFacts facts, Set<String> holders, Elements elements) {
    Map<String, String> comments = new TreeMap<>();
    for (TypeElement type : Declared.withNested(topLevel)) {
      List<Element> documented = new ArrayList<>(List.of(type));
      ElementFilter.methodsIn(type.getEnclosedElements()).stream()
          .filter(Declared::hasOurs)
          .forEach(documented::add);
      for (Element element : documented) {
        String comment = elements.getDocComment(element);
        if (comment != null) {
          comments.put(Declared.key(element), comment);
        }
      }
    }
    return new Notes(facts, holders, comments);
  }

  void save(TypeElement topLevel, Filer filer) throws IOException {
    StringBuilder text = new StringBuilder(line("fingerprint", "", facts.fingerprint()));
    facts.parameters().forEach((key, names) -> text.append(line("parameters", key, names)));
    constantHolders.forEach(holder -> text.append(line("constants", holder, "")));
    comments.forEach((key, comment) -> text.append(line("comment", key, comment)));
    try (OutputStream out =
        filer
            .createResource(
                StandardLocation.SOURCE_OUTPUT,
                Declared.packageOf(topLevel),
                fileName(topLevel),
                topLevel)
            .openOutputStream()) {
      out.write(text.toString().getBytes(UTF_8));
    }
  }

  /** Null if there are none. */
  static @Nullable Notes load(TypeElement topLevel, Filer filer) {
    String text;
    try (InputStream in =
        filer
            .getResource(
                StandardLocation.SOURCE_OUTPUT, Declared.packageOf(topLevel), fileName(topLevel))
            .openInputStream()) {
      text = new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      return null;
    }
    return new Notes(
        new SourceFacts(
            entries(text, "fingerprint").getOrDefault("", ""), entries(text, "parameters")),
        new TreeSet<>(entries(text, "constants").keySet()),
        entries(text, "comment"));
  }

  private static String line(String kind, String key, String value) {
    return kind + " " + key + " " + URLEncoder.encode(value, UTF_8) + "\n";
  }

  private static Map<String, String> entries(String text, String kind) {
    Map<String, String> entries = new TreeMap<>();
    text.lines()
        .map(line -> line.split(" ", -1))
        .filter(words -> words.length == 3 && words[0].equals(kind))
        .forEach(words -> entries.put(words[1], URLDecoder.decode(words[2], UTF_8)));
    return entries;
  }

  private static String fileName(TypeElement topLevel) {
    return topLevel.getSimpleName() + ".pagestore";
  }
}
