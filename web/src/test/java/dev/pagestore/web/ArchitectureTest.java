package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses WEB =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.pagestore.web");

  @Test
  void onlyTheRuntimesPublicApiIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.pagestore.internal..", "dev.pagestore.spi..")
        .check(WEB);
  }

  @Test
  void reflectionReadsRecordsAndNothingElse() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.internal\\.text\\.Component(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.lang.reflect")
        .check(WEB);
  }

  @Test
  void oneClassKnowsJetty() {
    noClasses()
        .that()
        .doNotHaveSimpleName("EmbeddedJetty")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse..")
        .check(WEB);
  }

  @Test
  void theInternalPackagesHaveNoCycle() {
    slices().matching("dev.pagestore.web.internal.(*)").should().beFreeOfCycles().check(WEB);
  }

  @Test
  void thePublicApiNamesNoInternalType() {
    List<String> named =
        WEB.stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .flatMap(type -> type.getMembers().stream())
            .filter(
                member -> Stream.of(PUBLIC, PROTECTED).anyMatch(member.getModifiers()::contains))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getName)
            .toList();

    assertThat(named).contains(Visitor.class.getName());
    assertThat(named.stream().filter(name -> name.contains(".internal.")).toList()).isEmpty();
  }
}
