package dev.pagestore.processor.track;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Looks at javac's syntax trees from within Gradle.
 *
 * <p>When a constant changes, Gradle compiles the classes that read it, but not the ones that
 * depend on those. A store holds copies of the constants in annotations, so it must be seen to
 * depend on their classes, which only the trees name.
 */
final class GradleSources {
  private final Trees trees;

  private GradleSources(Trees trees) {
    this.trees = trees;
  }

  /** Null if there is no javac beneath Gradle's wrapper; the store's own check then remains. */
  static @Nullable GradleSources open(ProcessingEnvironment wrapper) {
    try {
      Field delegate = wrapper.getClass().getDeclaredField("delegate");
      delegate.setAccessible(true);
      return new GradleSources(Trees.instance((ProcessingEnvironment) delegate.get(wrapper)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }

  /** Gradle has a page processed from its class file when only its store is out of date. */
  boolean hasSource(TypeElement type) {
    return trees.getTree(type) != null;
  }

  /** The types in other files whose constants a top-level type's annotations can read. */
  Set<String> constantHolders(TypeElement topLevel) {
    ConstantScanner scanner = new ConstantScanner(topLevel);
    TreePath path = trees.getPath(topLevel);
    if (path != null) {
      scanner.scan(path, false);
    }
    return scanner.holders;
  }

  /** Its argument is whether the tree is part of a constant expression. */
  private final class ConstantScanner extends TreePathScanner<@Nullable Void, Boolean> {
    private final TypeElement topLevel;
    private final Set<String> holders = new TreeSet<>();

    ConstantScanner(TypeElement topLevel) {
      this.topLevel = topLevel;
    }

    @Override
    public @Nullable Void visitBlock(BlockTree block, Boolean constant) {
      return null;
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, Boolean constant) {
      return scan(annotation.getArguments(), true);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, Boolean constant) {
      scan(variable.getModifiers(), false);
      return variable.getInitializer() != null
              && getCurrentPath().getParentPath().getLeaf() instanceof ClassTree
              && constant() != null
          ? scan(variable.getInitializer(), true)
          : null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree name, Boolean constant) {
      return constant ? note() : null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree name, Boolean constant) {
      return constant ? note() : null;
    }

    private @Nullable Void note() {
      VariableElement field = constant();
      if (field != null
          && field.getEnclosingElement() instanceof TypeElement holder
          && !Declared.isPlatform(holder)
          && !Declared.topLevel(holder).equals(topLevel)) {
        holders.add(Declared.name(holder));
      }
      return null;
    }

    private @Nullable VariableElement constant() {
      // Asking for the element of a tree without a type would make javac compile its class now.
      return trees.getTypeMirror(getCurrentPath()) != null
              && trees.getElement(getCurrentPath()) instanceof VariableElement field
              && field.getConstantValue() != null
          ? field
          : null;
    }
  }
}
