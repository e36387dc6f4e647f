package dev.pagestore.processor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** Keeps the processor's stages apart. */
class StagesTest {
  private static final String ROOT = "dev.pagestore.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void readingCheckingAndWritingMeetOnlyInTheModelAndTheReport() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("rounds")
        .definedBy(ROOT)
        .layer("read")
        .definedBy(ROOT + ".read..")
        .layer("model")
        .definedBy(ROOT + ".model..")
        .layer("check")
        .definedBy(ROOT + ".check..")
        .layer("write")
        .definedBy(ROOT + ".write..")
        .layer("report")
        .definedBy(ROOT + ".report..")
        .layer("track")
        .definedBy(ROOT + ".track..")
        .whereLayer("read")
        .mayOnlyAccessLayers("track", "model", "report")
        .whereLayer("track")
        .mayOnlyAccessLayers("model")
        .whereLayer("check")
        .mayOnlyAccessLayers("model", "report")
        .whereLayer("write")
        .mayOnlyAccessLayers("model", "report")
        .whereLayer("model")
        .mayOnlyAccessLayers("report")
        .whereLayer("report")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void theStagesAfterReadingKnowNothingOfTheCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".model..", ROOT + ".check..", ROOT + ".write..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "javax.lang.model..", "javax.annotation.processing..", "javax.tools..")
                .and(not(belongToAnyOf(Modifier.class, SourceVersion.class))))
        .check(CLASSES);
  }

  @Test
  void onlyTheTrackingOfInputsUsesWhatOneCompilerAloneHas() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".track..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun..", "org.eclipse..")
        .check(CLASSES);
  }
}
