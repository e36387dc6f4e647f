package dev.pagestore.incremental;

import dev.pagestore.incremental.ide.Ide;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.apt.core.util.AptConfig;
import org.eclipse.jdt.apt.core.util.IFactoryPath;
import org.eclipse.jdt.core.CompletionProposal;
import org.eclipse.jdt.core.CompletionRequestor;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.ISourceRange;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.Signature;

/** The part of the tests that runs inside Eclipse, as a bundle. */
public final class EclipseBundle implements Ide {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();

  public EclipseBundle() throws CoreException {
    IWorkspaceDescription description = workspace.getDescription();
    description.setAutoBuilding(false);
    workspace.setDescription(description);
  }

  @Override
  public void open(Project settings) throws CoreException {
    IProjectDescription description = workspace.newProjectDescription(settings.name());
    description.setLocationURI(settings.folder().toUri());
    IProject project = project(settings.name());
    project.create(description, null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    description.setNatureIds(new String[] {JavaCore.NATURE_ID});
    project.setDescription(description, null);

    IJavaProject java = JavaCore.create(project);
    java.setRawClasspath(
        classPath(settings), project.getFolder(settings.classes()).getFullPath(), null);
    Map<String, String> options = new HashMap<>();
    JavaCore.setComplianceOptions(JavaCore.VERSION_17, options);
    java.setOptions(options);

    IFactoryPath processors = AptConfig.getDefaultFactoryPath(java);
    processors.addExternalJar(settings.processor().toFile());
    AptConfig.setFactoryPath(java, processors);
    AptConfig.setGenSrcDir(java, settings.generated());
    AptConfig.setEnabled(java, true);
  }

  private IClasspathEntry[] classPath(Project settings) {
    List<IClasspathEntry> entries = new ArrayList<>();
    entries.add(
        JavaCore.newSourceEntry(project(settings.name()).getFullPath().append(settings.sources())));
    List<Path> jars = new ArrayList<>(settings.jars());
    jars.add(0, Path.of(System.getProperty("java.home"), "lib", "jrt-fs.jar"));
    jars.forEach(jar -> entries.add(JavaCore.newLibraryEntry(IPath.fromPath(jar), null, null)));
    settings
        .requires()
        .forEach(name -> entries.add(JavaCore.newProjectEntry(project(name).getFullPath())));
    return entries.toArray(IClasspathEntry[]::new);
  }

  @Override
  public void close(String project) throws CoreException {
    project(project).delete(IResource.NEVER_DELETE_PROJECT_CONTENT, null);
  }

  @Override
  public List<Problem> build(List<String> projects) throws CoreException {
    List<Problem> problems = new ArrayList<>();
    for (String name : projects) {
      IProject project = project(name);
      project.refreshLocal(IResource.DEPTH_INFINITE, null);
      project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
      for (IMarker marker : project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
        problems.add(
            new Problem(
                marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR,
                marker.getResource().getName(),
                marker.getAttribute(IMarker.LINE_NUMBER, 0),
                marker.getAttribute(IMarker.MESSAGE, "")));
      }
    }
    return problems;
  }

  @Override
  public Map<String, String> complete(String project, String className, String typed)
      throws CoreException {
    IJavaProject java = JavaCore.create(project(project));
    ICompilationUnit unit = java.findType(className).getCompilationUnit();
    List<CompletionProposal> proposals = new ArrayList<>();
    unit.codeComplete(
        unit.getSource().indexOf(typed) + typed.length(),
        new CompletionRequestor() {
          @Override
          public void accept(CompletionProposal proposal) {
            if (proposal.getKind() == CompletionProposal.METHOD_REF) {
              proposals.add(proposal);
            }
          }
        });
    Map<String, String> offered = new TreeMap<>();
    for (CompletionProposal proposal : proposals) {
      String name = new String(proposal.getName());
      IType owner =
          java.findType(new String(Signature.toCharArray(proposal.getDeclarationSignature())));
      offered.put(name, javadoc(owner, name));
    }
    return offered;
  }

  /** The comment that the editor shows beside a proposal; empty for a class without source. */
  private static String javadoc(IType owner, String name) throws CoreException {
    for (IMethod method : owner.getMethods()) {
      ISourceRange range = method.getElementName().equals(name) ? method.getJavadocRange() : null;
      if (range != null) {
        return owner.getOpenable().getBuffer().getText(range.getOffset(), range.getLength());
      }
    }
    return "";
  }

  private IProject project(String name) {
    return workspace.getRoot().getProject(name);
  }
}
