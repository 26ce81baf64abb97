package grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import grader.lang.source.Text;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("grader");
    private static final String[] GRADING = {
        "grader.lang..",
        "grader.mips..",
        "grader.text..",
        "grader.language..",
        "grader.exercise..",
        "grader.grading..",
        "grader.exam..",
        "grader.similarity.."
    };
    private static final Pattern HOLE = Pattern.compile("\\{\\d}");

    @Test
    void packagesFormNoCycle() {
        slices().matching("grader.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void languagesDoNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("grader.lang..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "grader.lang..", "java.lang..", "java.util..", "java.math", "java.text", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void theSimulatorStandsAlone() {
        classes()
                .that()
                .resideInAPackage("grader.mips..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("grader.mips..", "java..", "org.jspecify..", "org.objectweb.asm..")
                .check(CODE);
    }

    @Test
    void gradingKnowsNothingOfTheServiceOrTheCommands() {
        String[] libraries = {
            "java..", "org.jspecify..", "org.yaml..", "tools.jackson..", "org.apache.commons..", "org.objectweb.asm.."
        };
        classes()
                .that()
                .resideInAnyPackage(GRADING)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(GRADING, libraries).flatMap(Stream::of).toArray(String[]::new))
                .check(CODE);
    }

    @Test
    void onlyServeReachesSpring() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "grader.cli..",
                        "grader.running..",
                        "grader.playground.run..",
                        "grader.sheet..",
                        "grader.archive..",
                        "grader.roster..",
                        "grader.handin..",
                        "grader.gradesheet..",
                        "grader.report..",
                        "grader.bulk..",
                        "grader.gradescope..")
                .and()
                .doNotHaveSimpleName("ServeCommand")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "grader.server..")
                .check(CODE);
    }

    /** Student text is only interpreted, and a score depends on no clock. */
    @Test
    void gradingStartsNoProcessAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(GRADING)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Runtime.class, System.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.time..", "java.net..")
                .check(CODE);
    }

    @Test
    void everyMessageHasTheSameHolesInBothTongues() throws IllegalAccessException {
        List<JavaField> messages = CODE.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getRawType().isEquivalentTo(Text.class)
                        && field.getModifiers().contains(JavaModifier.STATIC))
                .toList();
        assertThat(messages).hasSizeGreaterThan(100);
        for (JavaField message : messages) {
            Field field = message.reflect();
            field.setAccessible(true);
            Text text = (Text) field.get(null);
            assertThat(holes(text.fr())).as(message.getFullName()).isEqualTo(holes(text.en()));
        }
    }

    private static Set<String> holes(String pattern) {
        return HOLE.matcher(pattern).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
