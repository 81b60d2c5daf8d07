package org.webpanel.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module boundaries of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.webpanel");

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" +"))
                .map(name -> (name.matches("(org|com|java|picocli)\\b.*") ? name : "org.webpanel." + name) + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "mesh, solver postprocess study verification cli",
        "solver, postprocess study verification cli",
        "postprocess, study verification cli",
        "girder, mesh solver.internal postprocess study verification cli java.nio.file",
        "mesh solver postprocess verification cli, girder",
        "study, verification cli",
        "verification, mesh.internal.algebra solver.internal.path solver.internal.plate cli",
        "cli, solver.internal.plate study.internal.table",
        "solver.internal.path, solver.internal.element solver.internal.plate",
        "mesh solver postprocess, java.nio.file"
    })
    void dependenciesRunOneWay(String users, String forbidden) {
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
        "org.jfree org.apache.batik, postprocess.internal.plot",
        "picocli, cli",
        "org.tomlj, study.internal",
        "com.fasterxml.aalto, study.internal.table",
        "org.ejml, mesh solver.internal"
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
