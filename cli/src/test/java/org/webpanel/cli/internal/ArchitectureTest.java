package org.webpanel.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.mesh.internal.OpenTo;

/** The module boundaries of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.webpanel");

    private static final List<String> MODULES =
            List.of("mesh model solver postprocess girder analysis report io study verification cli".split(" "));

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" +"))
                .map(name -> (name.matches("(org|com|java|picocli)\\b.*") ? name : "org.webpanel." + name) + "..")
                .toArray(String[]::new);
    }

    /** The public package of the model has the solver's name, which was promised before the model had a module. */
    private static String moduleOf(JavaClass type) {
        String name = type.getPackageName();
        return name.equals("org.webpanel.solver") ? "model" : name.split("\\.")[2];
    }

    private static Stream<Dependency> dependenciesBetweenModules() {
        return PRODUCT.stream()
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.webpanel."))
                .filter(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())));
    }

    @Test
    void dataGoesOneWay() {
        assertThat(dependenciesBetweenModules())
                .hasSizeGreaterThan(1000)
                .filteredOn(use -> MODULES.indexOf(moduleOf(use.getTargetClass()))
                        > MODULES.indexOf(moduleOf(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void aModuleIsEnteredOnlyByThePackagesThatItDeclares() {
        Set<String> used = dependenciesBetweenModules()
                .filter(use -> use.getTargetClass().getPackageName().contains(".internal"))
                .map(use -> use.getTargetClass().getPackageName() + " is open to " + moduleOf(use.getOriginClass()))
                .collect(Collectors.toSet());
        List<String> declared = PRODUCT.stream()
                .filter(type -> type.isAnnotatedWith(OpenTo.class))
                .flatMap(type -> Arrays.stream(
                                type.getAnnotationOfType(OpenTo.class).value())
                        .map(module -> type.getPackageName() + " is open to " + module))
                .toList();
        assertThat(used).containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void noPackageImportsAnotherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("org.webpanel.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "girder, solver.internal postprocess",
        "solver.internal.path, solver.internal.element solver.internal.plate",
        "postprocess, solver.internal.element solver.internal.path",
        "io.internal.casefile io.internal.table io.internal.scan, report",
        "mesh model solver postprocess girder analysis report, java.nio.file"
    })
    void eachPartKeepsToItsJob(String users, String forbidden) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.jfree org.apache.batik, report.internal.plot",
        "picocli, cli",
        "org.tomlj, io.internal.casefile",
        "com.fasterxml.aalto, io.internal.table",
        "org.ejml, mesh model.internal solver.internal"
    })
    void eachLibraryStaysInOnePlace(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(home))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(library))
                .check(PRODUCT);
    }

    @Test
    void numbersReachTheVerificationThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("verification"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.webpanel\\..*\\.(Solver|Solution|PanelResult|CaseReader)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.webpanel.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        DescribedPredicate<JavaClass> hidden = DescribedPredicate.describe(
                "free of internal types",
                type -> type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .noneMatch(used -> used.getPackageName().contains(".internal")));
        classes()
                .that()
                .arePublic()
                .and()
                .resideOutsideOfPackage("..internal..")
                .should(ArchConditions.be(hidden))
                .check(PRODUCT);
    }
}
