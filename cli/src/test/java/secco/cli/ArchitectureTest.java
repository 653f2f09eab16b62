package secco.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module boundaries of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of("kernel", "tactics", "stores", "logics", "vdm", "ui", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("secco");

    private static String[] packages(List<String> modules) {
        return modules.stream().map(module -> "secco." + module + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInAModule() {
        classes().should().resideInAnyPackage(packages(MODULES)).check(CLASSES);
    }

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        for (int i = 0; i + 1 < MODULES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(MODULES.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(MODULES.subList(i + 1, MODULES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void theKernelUsesOnlyTheCoreOfTheJdk() {
        classes()
                .that()
                .resideInAPackage("secco.kernel")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "secco.kernel",
                        "java.lang",
                        "java.lang.runtime",
                        "java.lang.invoke",
                        "java.math",
                        "java.util..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theVerifierUsesOnlyTheKernelAndAJsonParser() {
        classes()
                .that()
                .resideInAPackage("secco.stores.certificate")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "secco.stores.certificate",
                        "secco.kernel",
                        "com.fasterxml.jackson.core..",
                        "java..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "com.fujitsu.., vdm",
        "javafx.., ui",
        "picocli.., cli",
        "com.fasterxml.., stores",
        "com.microsoft.., logics"
    })
    void aLibraryIsUsedByOneModule(String library, String module) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(module)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theDesktopAndTheCommandHoldNoProofLogic() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("ui", "cli")))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "secco\\.kernel\\.(Checker|Justification).*|secco\\.tactics\\.(auto\\..*|match\\.(Matcher|Citation|Unifier))")
                .check(CLASSES);
    }
}
