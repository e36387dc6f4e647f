package dev.pagestore.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** The code blocks, links and anchors of one Markdown file. */
record MarkdownPage(List<Block> blocks, List<Reference> references, Set<String> anchors) {
  private static final Pattern MARKER = Pattern.compile("<!--\\s*from:\\s*(\\S+)\\s*-->");
  private static final Pattern HTML_TARGET = Pattern.compile("\\b(?:src|href)=[\"']([^\"']*)");
  private static final Pattern HTML_ANCHOR = Pattern.compile("\\b(?:id|name)=[\"']([^\"']*)");

  /** A fenced block, and the file that the marker above it names. */
  record Block(int line, String language, String code, Optional<String> source) {}

  /** A link or an image. */
  record Reference(int line, String target) {}

  static MarkdownPage read(Path file) throws IOException {
    Node document =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build()
            .parse(Files.readString(file));
    var page = new MarkdownPage(new ArrayList<>(), new ArrayList<>(), new HashSet<>());
    descendants(document).forEach(page::add);
    return page;
  }

  private void add(Node node) {
    if (node instanceof FencedCodeBlock block) {
      String language = block.getInfo().split("\\s", 2)[0].toLowerCase(Locale.ROOT);
      blocks.add(new Block(line(node), language, block.getLiteral(), marker(block)));
    } else if (node instanceof Link link) {
      references.add(new Reference(line(node), link.getDestination()));
    } else if (node instanceof Image image) {
      references.add(new Reference(line(node), image.getDestination()));
    } else if (node instanceof HtmlBlock html) {
      addHtml(node, html.getLiteral());
    } else if (node instanceof HtmlInline html) {
      addHtml(node, html.getLiteral());
    } else if (node instanceof Heading) {
      addHeading(node);
    }
  }

  private void addHtml(Node node, String html) {
    HTML_TARGET
        .matcher(html)
        .results()
        .forEach(match -> references.add(new Reference(line(node), match.group(1))));
    HTML_ANCHOR.matcher(html).results().forEach(match -> anchors.add(match.group(1)));
  }

  /** Names the anchor as GitHub does. */
  private void addHeading(Node heading) {
    String name =
        descendants(heading)
            .map(MarkdownPage::literal)
            .collect(Collectors.joining())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N} _-]", "")
            .replace(' ', '-');
    String anchor = name;
    for (int repeat = 1; !anchors.add(anchor); repeat++) {
      anchor = name + "-" + repeat;
    }
  }

  private static String literal(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code ? code.getLiteral() : "";
  }

  private static Optional<String> marker(FencedCodeBlock block) {
    return block.getPrevious() instanceof HtmlBlock html
        ? MARKER.matcher(html.getLiteral()).results().map(match -> match.group(1)).findFirst()
        : Optional.empty();
  }

  private static int line(Node node) {
    return node.getSourceSpans().get(0).getLineIndex() + 1;
  }

  private static Stream<Node> descendants(Node parent) {
    return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
        .flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }
}
