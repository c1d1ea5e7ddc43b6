package teplo.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may use whom, read from the compiled classes of every module. */
class ArchitectureTest {
    private static final String[] SERVICES = {
        "teplo.demand..", "teplo.exchanger..", "teplo.network..", "teplo.gateway.."
    };
    private static final String[] PLAIN_LIBRARIES = {
        "teplo.physics..",
        "teplo.text..",
        "teplo.contracts..",
        "teplo.projection..",
        "teplo.intake..",
        "teplo.documents.."
    };
    private static final String[] FRAMEWORKS = {
        "io.quarkus..",
        "io.smallrye..",
        "io.vertx..",
        "io.micrometer..",
        "jakarta..",
        "org.eclipse.microprofile..",
        "org.apache.kafka..",
        "java.sql..",
        "java.net.http..",
        "teplo.worker.."
    };
    private static final String[] FILE_LIBRARIES = {
        "org.dhatim.fastexcel..", "org.locationtech..", "com.openhtmltopdf..", "org.apache.pdfbox.."
    };
    private static final JavaClasses EVERYTHING = new ClassFileImporter()
            .importPaths(Modules.withSources().stream().map(Modules::classes).toList());

    /** Only tests and benchmarks join the services in one JVM. */
    private static final JavaClasses PRODUCT =
            EVERYTHING.that(not(resideInAnyPackage("teplo.design..", "teplo.benchmarks..")));

    /** Each package is a slice of its own, so a package and its parent may not use each other either. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("teplo.(**)").should().beFreeOfCycles().check(EVERYTHING);
    }

    @ParameterizedTest
    @MethodSource("teplo.architecture.Modules#withSources")
    void everyPackageSaysWhatItIsFor(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Modules.sources(module))) {
            assertThat(files.filter(file -> file.toString().endsWith(".java"))
                            .map(file -> file.resolveSibling("package-info.java"))
                            .distinct())
                    .isNotEmpty()
                    .allSatisfy(info -> assertThat(info).exists().content().contains("/**"));
        }
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void nothingImportsAService(String service) {
        noClasses()
                .that()
                .resideOutsideOfPackage(service)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(service)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @FieldSource("PLAIN_LIBRARIES")
    @ValueSource(
            strings = {
                "teplo.demand..",
                "teplo.exchanger..",
                "teplo.network..",
                "teplo.gateway.pipeline..",
                "teplo.gateway.variants.."
            })
    void librariesCalculationsAndThePipelineHoldNoFramework(String plain) {
        noClasses()
                .that()
                .resideInAPackage(plain)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FRAMEWORKS)
                .check(PRODUCT);
    }

    @Test
    void theGatewayLeavesFilesAndFormulasToTheLibraries() {
        noClasses()
                .that()
                .resideInAPackage("teplo.gateway..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(FILE_LIBRARIES).or(resideInAnyPackage("teplo.physics..")))
                .check(PRODUCT);
    }

    @Test
    void physicsIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("teplo.physics..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("teplo.physics..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theNetworkModelHasOnlyFinalFields() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("teplo.network.model..")
                .should()
                .beFinal()
                .check(PRODUCT);
    }
}
