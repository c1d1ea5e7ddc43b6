package teplo.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teplo.system.fixture.Checkout;

/** Who may use whom, read from the compiled classes of every module. */
class ArchitectureIT {
    private static final String[] SERVICES = {
        "teplo.demand..", "teplo.exchanger..", "teplo.network..", "teplo.gateway.."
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
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "libs/physics",
                            "libs/text",
                            "libs/contracts",
                            "libs/worker",
                            "libs/projection",
                            "libs/intake",
                            "libs/documents",
                            "demand-service",
                            "exchanger-service",
                            "network-service",
                            "gateway",
                            "cli")
                    .map(module -> Checkout.file(module + "/target/classes"))
                    .toList());

    static String[] services() {
        return SERVICES.clone();
    }

    @ParameterizedTest
    @MethodSource("services")
    void nothingImportsAService(String service) {
        classes()
                .that()
                .resideInAPackage(service)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage(service)
                .check(PRODUCT);
    }

    @Test
    void calculationsAndThePipelineHoldNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "teplo.physics..",
                        "teplo.contracts..",
                        "teplo.demand..",
                        "teplo.exchanger..",
                        "teplo.network..",
                        "teplo.gateway.pipeline..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FRAMEWORKS)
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
}
