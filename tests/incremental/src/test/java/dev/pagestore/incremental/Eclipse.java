package dev.pagestore.incremental;

import dev.pagestore.incremental.ide.Ide;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Eclipse's Java tools without their windows, started in this JVM from the test's class path. */
final class Eclipse {
  /** All of Eclipse's but the framework itself, and the services that they need. */
  private static final Pattern BUNDLES =
      Pattern.compile("(org\\.eclipse\\.(?!osgi-)|ecj-|jna-|org\\.apache\\.felix|org\\.osgi\\.).*");

  private static final List<String> STARTED =
      List.of("org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.core.runtime");

  private final Framework framework;
  private final Ide ide;

  Eclipse(Path folder) throws Exception {
    framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("configuration").toString(),
                    "osgi.instance.area",
                    folder.resolve("workspace").toUri().toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    Ide.class.getPackageName(),
                    // As in the IDE, bundles and processors see all of the JDK.
                    Constants.FRAMEWORK_BUNDLE_PARENT,
                    Constants.FRAMEWORK_BUNDLE_PARENT_EXT,
                    "osgi.compatibility.bootdelegation",
                    "true"));
    framework.start();
    BundleContext context = framework.getBundleContext();
    List<Bundle> bundles = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (BUNDLES.matcher(new File(entry).getName()).matches()) {
        bundles.add(context.installBundle("reference:" + new File(entry).toURI()));
      }
    }
    // Eclipse's annotation processing requires this for an Ant task, which nothing here runs.
    install("org.apache.ant", Map.of(Constants.BUNDLE_VERSION, "1.10.0"), List.of());
    for (Bundle bundle : bundles) {
      if (STARTED.contains(bundle.getSymbolicName())) {
        bundle.start();
      }
    }
    for (Bundle bundle : bundles) {
      if (bundle.getHeaders().get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    ide = startOwnBundle();
  }

  Ide ide() {
    return ide;
  }

  void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(TimeUnit.MINUTES.toMillis(5));
  }

  private Ide startOwnBundle() throws Exception {
    List<Path> classes = new ArrayList<>();
    Path folder = Path.of(Eclipse.class.getResource("Eclipse.class").toURI()).getParent();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "EclipseBundle*")) {
      files.forEach(classes::add);
    }
    Bundle own =
        install(
            "tests",
            Map.of(
                Constants.IMPORT_PACKAGE,
                Ide.class.getPackageName(),
                Constants.REQUIRE_BUNDLE,
                "org.eclipse.core.runtime, org.eclipse.core.resources, org.eclipse.jdt.core,"
                    + " org.eclipse.jdt.apt.core, org.eclipse.jdt.apt.pluggable.core"),
            classes);
    return (Ide) own.loadClass(EclipseBundle.class.getName()).getConstructor().newInstance();
  }

  private Bundle install(String name, Map<String, String> headers, List<Path> classes)
      throws IOException, BundleException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    attributes.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
    headers.forEach(attributes::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Path file : classes) {
        String folder = Eclipse.class.getPackageName().replace('.', '/');
        jar.putNextEntry(new JarEntry(folder + "/" + file.getFileName()));
        Files.copy(file, jar);
      }
    }
    return framework
        .getBundleContext()
        .installBundle(name, new ByteArrayInputStream(bytes.toByteArray()));
  }
}
