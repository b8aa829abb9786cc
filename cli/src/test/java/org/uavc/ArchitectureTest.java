package org.uavc;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.api.Problem;
import org.uavc.internal.formula.Elementary;

/** The arrows between modules and packages. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // The conformance suite is test code that other projects extend.
          .withImportOption(location -> !location.contains("/org/uavc/conformance/"))
          .importPackages("org.uavc");

  private static final Pattern MODULE = Pattern.compile(".*/([a-z]+)/target/");

  @ParameterizedTest
  @CsvSource({
    "grammar, ''",
    "ir, ''",
    "model, grammar",
    "inputs, grammar model",
    "compiler, grammar ir model inputs",
    "latex, grammar model compiler",
    "verifier, grammar model",
    "api, ir",
    "sparse, ir api",
    "external, ir api",
    "barrier, ir api",
    "ojalgo, ir api barrier",
    "joptimizer, ir api barrier",
    "driver, grammar ir model inputs compiler verifier api",
    "report, grammar model inputs verifier",
    "cli, grammar ir model inputs compiler latex verifier api driver report"
  })
  void aModuleUsesOnlyThese(String module, String allowed) {
    Set<String> permitted = Set.of((module + " " + allowed).split(" "));
    noClasses()
        .that(describe("are in " + module, (JavaClass it) -> moduleOf(it).equals(module)))
        .should()
        .dependOnClassesThat(
            describe(
                "are in another module than " + permitted,
                it ->
                    it.getPackageName().startsWith("org.uavc")
                        && !permitted.contains(moduleOf(it))))
        .check(CLASSES);
  }

  /** The API's entry point calls inwards; its other types are values that the inside also uses. */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.uavc.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.equivalentTo(Problem.class), DescribedPredicate.alwaysTrue())
        .check(CLASSES);
    noClasses()
        .that(resideInAPackage("org.uavc.internal.."))
        .and(describe("are outside the command line", it -> !moduleOf(it).equals("cli")))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Problem.class)
        .check(CLASSES);
  }

  @Test
  void theVerifierSharesNothingWithTheLoweringsButTheMission() {
    String[] verifier = {
      "org.uavc.internal.verify", "org.uavc.internal.physics", "org.uavc.internal.proof"
    };
    var data =
        resideInAnyPackage(
            "org.uavc.internal.mission",
            "org.uavc.internal.formula",
            "org.uavc.api",
            "org.uavc.plan",
            "org.uavc.diagnostic");
    noClasses()
        .that(resideInAnyPackage(verifier))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.uavc..")
                .and(DescribedPredicate.not(data.or(resideInAnyPackage(verifier)))))
        .check(CLASSES);
  }

  @Test
  void theVerifierWorksOutFunctionsByItself() {
    noClasses()
        .that(describe("are in the verifier", (JavaClass it) -> moduleOf(it).equals("verifier")))
        .should()
        .callMethodWhere(
            describe(
                "it is the search's arithmetic",
                (JavaMethodCall call) ->
                    call.getTargetOwner().isAssignableTo(Elementary.class)
                        && call.getTarget().getRawReturnType().isEquivalentTo(double.class)))
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void antlrStaysInTheGrammar() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.uavc.internal.syntax..")
        .should()
        .dependOnClassesThat(resideInAPackage("org.antlr.."))
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.uavc.internal.cli")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.uavc.internal.cli")
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }

  @Test
  void thePublicPackagesAreTheseAndShowNoInternalType() {
    List<JavaClass> api =
        CLASSES.stream().filter(it -> !it.getName().startsWith("org.uavc.internal.")).toList();
    assertThat(api)
        .extracting(JavaClass::getPackageName)
        .containsOnly(
            "org.uavc.api",
            "org.uavc.plan",
            "org.uavc.diagnostic",
            "org.uavc.ir",
            "org.uavc.backend");
    assertThat(api)
        .flatExtracting(JavaClass::getMembers)
        .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
        .flatExtracting(member -> member.getAllInvolvedRawTypes())
        .noneMatch(type -> type.getName().startsWith("org.uavc.internal."));
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
        .allMatch(
            it -> it.isAnnotatedWith(NullMarked.class), "has a package-info.java with @NullMarked");
  }

  /** Returns the name of the module's folder. */
  private static String moduleOf(JavaClass type) {
    Matcher folder =
        MODULE.matcher(
            type.getBaseComponentType().getSource().map(it -> it.getUri().toString()).orElse(""));
    return folder.lookingAt() ? folder.group(1) : "";
  }
}
