package dev.pagestore;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the direction between the runtime's packages. */
class RoomsTest {
  private static final String API = "dev.pagestore";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  /** Lowest first. */
  private static final List<String> FLOORS =
      List.of(
          "text",
          "change",
          "cache",
          "definition",
          "store",
          "run",
          "load",
          "page",
          "route",
          "generated");

  private static String room(String name) {
    return API + ".internal." + name;
  }

  private static String[] rooms(List<String> names) {
    return names.stream().map(RoomsTest::room).toArray(String[]::new);
  }

  @Test
  void everyRoomHasAFloor() {
    classes()
        .that()
        .resideInAPackage(API + ".internal..")
        .should()
        .resideInAnyPackage(rooms(FLOORS))
        .check(CLASSES);
  }

  @Test
  void aRoomKnowsOnlyThoseBelow() {
    for (int floor = 0; floor < FLOORS.size() - 1; floor++) {
      noClasses()
          .that()
          .resideInAPackage(room(FLOORS.get(floor)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(rooms(FLOORS.subList(floor + 1, FLOORS.size())))
          .check(CLASSES);
    }
  }

  @Test
  void roomsNeverReachUpToAStoreOrItsHandles() {
    noClasses()
        .that(resideInAnyPackage(rooms(FLOORS)).and(not(resideInAPackage(room("generated")))))
        .should()
        .dependOnClassesThat(
            resideInAPackage(API)
                .and(
                    not(
                        belongToAnyOf(
                            FilterCodec.class,
                            FilterOption.class,
                            LoadContext.class,
                            QueryProblem.class,
                            RequestCache.class,
                            Subscription.class,
                            Table.class))))
        .check(CLASSES);
  }

  @Test
  void pluginsAndHelpersStandOnThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(API + ".plugins", API + ".testing", API + ".data", API + ".routing")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(rooms(FLOORS))
        .check(CLASSES);
  }
}
