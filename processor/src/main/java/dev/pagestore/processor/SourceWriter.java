package dev.pagestore.processor;

import dev.pagestore.processor.write.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Hands generated sources to the compiler.
 *
 * <p>Eclipse's builder may compile a page several times in one build, as it finds more that has
 * changed, and yet lets a file be created only once. It does let a file be written again.
 */
final class SourceWriter {
  private final Filer filer;
  private final boolean inEclipse;
  private final Map<String, JavaFileObject> created = new HashMap<>();

  /** The file is out of date, and this build will not let it be written again. */
  static final class LockedException extends IOException {
    private static final long serialVersionUID = 1;

    LockedException(FilerException cause) {
      super(cause);
    }
  }

  SourceWriter(Filer filer, boolean inEclipse) {
    this.filer = filer;
    this.inEclipse = inEclipse;
  }

  void write(SourceFile source, TypeElement origin) throws IOException {
    String name = source.qualifiedName();
    JavaFileObject file;
    try {
      file = filer.createSourceFile(name, origin);
    } catch (FilerException e) {
      if (!inEclipse) {
        throw e;
      }
      file = created.get(name);
      if (file == null) {
        // Another instance of the processor wrote it, earlier in this build.
        if (read(name).equals(source.text())) {
          return;
        }
        throw new LockedException(e);
      }
    }
    if (inEclipse) {
      created.put(name, file);
    }
    try (Writer writer = file.openWriter()) {
      writer.write(source.text());
    }
  }

  private String read(String name) throws IOException {
    return filer
        .getResource(StandardLocation.SOURCE_OUTPUT, "", name.replace('.', '/') + ".java")
        .getCharContent(true)
        .toString();
  }
}
