package dev.pagestore.start;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagestore.browser.Browser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import org.w3c.dom.Element;

/**
 * A screenshot in the manual. Pixels vary with a machine's fonts, so the PNG also holds what the
 * page showed: its words, its filters' values and each chart's rows. Those are compared.
 */
final class Picture {
  private static final String FORMAT = "javax_imageio_png_1.0";
  private static final String RETAKE = "PAGESTORE_RETAKE_PICTURES";

  private Picture() {}

  /** Fails unless the picture was taken of a page like the one that the browser shows. */
  static void check(String name, int width, Browser browser) throws IOException {
    Path file = Machine.CHECKOUT.resolve("docs/images/" + name + ".png");
    browser.resize(width, 900);
    browser.reload();
    String shown = describe(browser);
    if (Boolean.parseBoolean(System.getenv(RETAKE))) {
      Object height =
          browser.run(
              "return Math.ceil(document.querySelector('#charts').getBoundingClientRect().bottom) + 24");
      browser.resize(width, ((Number) height).intValue());
      browser.run("document.documentElement.style.cssText += 'scrollbar-width: none'");
      browser.run("await new Promise(drawn => setTimeout(drawn, 1000))");
      write(ImageIO.read(browser.screenshot(name).toFile()), shown, file);
    }
    assertWithMessage("What %s shows. To take it again, set %s=true.", file, RETAKE)
        .that(descriptionOf(file))
        .isEqualTo(shown);
  }

  private static String describe(Browser browser) throws IOException {
    List<String> lines =
        new ArrayList<>(browser.texts(".brand, nav a, h1, h2, label, [role=tab], dt, .value"));
    lines.addAll(
        ofVisible(browser, "#filters input", "e.type === 'checkbox' ? e.checked : e.value"));
    URI page = browser.address();
    String query = page.getRawQuery() == null ? "" : "?" + page.getRawQuery();
    for (String chart : ofVisible(browser, ".grid > [id^=chart-]", "e.id.slice('chart-'.length)")) {
      URI csv = page.resolve(page.getRawPath() + "/" + chart + ".csv" + query);
      try (InputStream rows = csv.toURL().openStream()) {
        lines.addAll(new String(rows.readAllBytes(), UTF_8).lines().toList());
      }
    }
    return String.join("\n", lines);
  }

  private static List<String> ofVisible(Browser browser, String selector, String expression) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => "
            + expression
            + ")";
    return ((List<?>) browser.run(script, selector)).stream().map(String::valueOf).toList();
  }

  private static String descriptionOf(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      Element root = (Element) reader.getImageMetadata(0).getAsTree(FORMAT);
      Element entry = (Element) root.getElementsByTagName("iTXtEntry").item(0);
      return entry == null ? "" : entry.getAttribute("text");
    } finally {
      reader.dispose();
    }
  }

  private static void write(BufferedImage image, String description, Path file) throws IOException {
    IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
    entry.setAttribute("keyword", "Description");
    entry.setAttribute("compressionFlag", "FALSE");
    entry.setAttribute("compressionMethod", "0");
    entry.setAttribute("languageTag", "en");
    entry.setAttribute("translatedKeyword", "");
    entry.setAttribute("text", description);
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);

    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam smallest = writer.getDefaultWriteParam();
    smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    smallest.setCompressionQuality(0);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), smallest);
    metadata.mergeTree(FORMAT, root);
    Files.deleteIfExists(file);
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, metadata), smallest);
    } finally {
      writer.dispose();
    }
  }
}
