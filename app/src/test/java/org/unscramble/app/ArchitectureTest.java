package org.unscramble.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.unscramble");

    @Test
    void eachModuleDependsOnlyOnThoseBeforeIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("env")
                .definedBy("org.unscramble.env..")
                .layer("network")
                .definedBy("org.unscramble.network..")
                .layer("search")
                .definedBy("org.unscramble.search..")
                .layer("jobs")
                .definedBy("org.unscramble.jobs..")
                .layer("app")
                .definedBy("org.unscramble.app..")
                .whereLayer("env")
                .mayNotAccessAnyLayer()
                .whereLayer("network")
                .mayNotAccessAnyLayer()
                .whereLayer("search")
                .mayOnlyAccessLayers("env", "network")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void onlyTheJobsKnowSparkHadoopAndDl4jAndTheirMethodsDoNot() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.unscramble.jobs..")
                .or()
                .resideInAPackage("..methods..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.deeplearning4j..", "org.nd4j..")
                .check(CLASSES);
    }
}
