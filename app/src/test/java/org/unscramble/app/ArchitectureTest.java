package org.unscramble.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.unscramble");

    private static final List<String> MODULES =
            List.of("env", "network", "search", "learning", "opencl", "jobs", "app");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.unscramble." + name + "..").toArray(String[]::new);
    }

    @Test
    void eachModuleDependsOnlyOnThoseBeforeIt() {
        for (int last = 1; last < MODULES.size(); last++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(MODULES.subList(0, last)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(MODULES.subList(last, MODULES.size())))
                    .check(CLASSES);
        }
        noClasses()
                .that()
                .resideInAPackage("org.unscramble.network..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unscramble.env..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.unscramble.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyItsOwnPackageKnowsAParticularPuzzle() {
        for (String family : List.of("cube", "tiles", "lights", "sokoban")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("org.unscramble.env." + family)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.unscramble.env." + family)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheJobsKnowSparkHadoopAndDl4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.unscramble.jobs..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.deeplearning4j..", "org.nd4j..")
                .check(CLASSES);
    }

    @Test
    void onlyTheOpenClRuntimeKnowsItsBindings() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.unscramble.opencl.runtime")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(CLASSES);
    }

    @Test
    void solvingAndServingNeedNoJob() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.app\\.(.*\\.(SolveCommand|ServeCommand|Answers)|web\\..*)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unscramble.jobs..")
                .check(CLASSES);
    }

    /** A type that is added to this list must then be kept by every later release. */
    @Test
    void everyPublicTypeIsPromisedOrMarkedInternal() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.isAnnotatedWith(ApiStatus.Internal.class)
                                && !type.getPackage().isAnnotatedWith(ApiStatus.Internal.class))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        ("Effort Encoding Estimator InvalidInputException LevelPuzzle Notation OneHotBytes Permutations Picture Puzzle PuzzleSpec Puzzles"
                                        + " Result ReversiblePuzzle Rules Scrambler SolveFunctions Status Symmetries Unscrambler UnsolvableException")
                                .split(" ", -1));
    }
}
