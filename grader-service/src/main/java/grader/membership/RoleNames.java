package grader.membership;

import grader.course.Role;
import grader.lang.source.Text;
import grader.text.Folding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Roles as rosters and LMS exports write them. */
final class RoleNames {
    static final List<Role> GIVEN = List.of(Role.STUDENT, Role.ASSISTANT, Role.INSTRUCTOR);

    private static final Map<Role, Set<String>> SPELLINGS = Map.of(
            Role.STUDENT,
            Set.of("student", "learner", "studentenrollment", "etudiant", "etudiante", "eleve", "apprenant"),
            Role.ASSISTANT,
            Set.of(
                    "assistant",
                    "assistante",
                    "ta",
                    "teachingassistant",
                    "taenrollment",
                    "noneditingteacher",
                    "grader",
                    "tutor",
                    "tuteur",
                    "tutrice",
                    "enseignantnonediteur"),
            Role.INSTRUCTOR,
            Set.of(
                    "instructor",
                    "teacher",
                    "editingteacher",
                    "teacherenrollment",
                    "professor",
                    "enseignant",
                    "enseignante",
                    "professeur",
                    "responsable"));

    private RoleNames() {}

    static Optional<Role> read(String written) {
        String folded = Folding.squeezed(written);
        return SPELLINGS.entrySet().stream()
                .filter(each -> each.getValue().contains(folded))
                .map(each -> each.getKey())
                .findFirst();
    }

    static Text of(Role role) {
        return switch (role) {
            case STUDENT -> new Text("student", "étudiant");
            case ASSISTANT -> Text.of("assistant");
            case INSTRUCTOR -> new Text("instructor", "enseignant");
            case ADMINISTRATOR -> new Text("administrator", "administrateur");
        };
    }
}
