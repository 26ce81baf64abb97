package grader.assignment;

import grader.audit.Audit;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.course.AssignedExerciseRepository;
import grader.course.Assignment;
import grader.course.AssignmentRepository;
import grader.course.Course;
import grader.course.CourseRepository;
import grader.course.CourseSetup;
import grader.course.Enrolment;
import grader.course.PolicyChanged;
import grader.lang.source.Text;
import grader.web.FormFields;
import grader.web.Refusal;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hibernate.exception.ConstraintViolationException;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates, changes and deletes assignments. Each change is one transaction, so nobody sees half of it. */
@Service
@Transactional
class Assignments {
    static final String ID = "id";
    static final String DISCARD_DRAFTS = "discardDrafts";

    private static final int LONGEST_TITLE = 200;
    private static final Pattern SLUG = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
    private static final Text BAD_SLUG = new Text(
            "Up to 64 unaccented letters, digits, dashes, dots and underscores, starting with a letter or a digit.",
            "Jusqu’à 64 lettres sans accent, chiffres, tirets, points et soulignés, dont d’abord une lettre ou un chiffre.");
    static final Text HAS_ANSWERS = new Text(
            "`{0}` has answers, so it cannot be removed.", "`{0}` a reçu des réponses : il ne peut pas être retiré.");
    private static final Text HAS_DRAFTS = new Text(
            "There are drafts for `{0}`, which its removal discards. Confirm it to go on.",
            "Il y a des brouillons pour `{0}`, que son retrait supprime. Confirmez-le pour continuer.");
    private static final Text BEING_SAT = new Text(
            "Students are sitting this exam, so nothing can be removed: their drafts would be lost.",
            "Des étudiants passent cet examen : rien ne peut être retiré, car leurs brouillons seraient perdus.");
    private static final Text HAS_BEGUN = new Text(
            "Someone has started or answered, so this can no longer switch between exam and homework.",
            "Quelqu’un a commencé ou répondu : on ne peut plus passer d’un examen à un devoir, ni l’inverse.");
    private static final Text CANNOT_DELETE = new Text(
            "This assignment has answers, so it cannot be deleted.",
            "Ce devoir a reçu des réponses : il ne peut pas être supprimé.");
    private static final Text HOLDS_MARKS = new Text(
            "Nothing was changed: what you remove has answers or marks.",
            "Rien n’a été modifié : ce que vous retirez a reçu des réponses ou des notes.");
    private static final Text CREATED =
            new Text("Created the assignment `{0}`, with {1}.", "A créé le devoir `{0}`, avec {1}.");
    private static final Text CHANGED =
            new Text("Changed the assignment `{0}`: {1}.", "A modifié le devoir `{0}` : {1}.");
    private static final Text DELETED =
            new Text("Deleted the assignment `{0}`, which had {1}.", "A supprimé le devoir `{0}`, qui avait {1}.");

    private final CourseRepository courses;
    private final AssignmentRepository assignments;
    private final AssignedExerciseRepository assigned;
    private final CourseSetup setup;
    private final Catalog catalog;
    private final Activity activity;
    private final Audit audit;
    private final EntityManager entities;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Assignments(
            CourseRepository courses,
            AssignmentRepository assignments,
            AssignedExerciseRepository assigned,
            CourseSetup setup,
            Catalog catalog,
            Activity activity,
            Audit audit,
            EntityManager entities,
            ApplicationEventPublisher events,
            Clock clock) {
        this.courses = courses;
        this.assignments = assignments;
        this.assigned = assigned;
        this.setup = setup;
        this.catalog = catalog;
        this.activity = activity;
        this.audit = audit;
        this.entities = entities;
        this.events = events;
        this.clock = clock;
    }

    Plan planOf(Assignment assignment) {
        List<Item> items = exercisesOf(assignment).stream().map(Item::of).toList();
        return new Plan(assignment.title(), assignment.policy(), items);
    }

    /**
     * Creates the assignment or changes it. Throws a {@link Refusal} if the proposal has a mistake.
     *
     * @param propose is given what is stored, which nobody else can change before this returns
     */
    Assignment save(Enrolment instructor, String slug, Function<Optional<Plan>, Proposal> propose) {
        Course course = courses.getLockedById(instructor.course().id());
        Optional<Assignment> existing = assignments.findByCourseAndSlug(course, slug.replace('\0', '?'));
        Optional<Plan> before = existing.map(this::planOf);
        Proposal proposal = propose.apply(before);
        FormFields fields = proposal.fields();
        Map<String, ExerciseVersion> usable = catalog.all(course.id()).stream()
                .collect(Collectors.toMap(ExerciseVersion::exerciseId, version -> version));
        Plan plan = new Plan(
                fields.required(Proposal.TITLE, LONGEST_TITLE),
                PolicyFields.read(fields, course.zone()),
                Row.read(proposal.rows(), usable.keySet(), fields));
        PolicyRules.check(plan.policy(), clock.instant(), fields);
        if (existing.isPresent()) {
            protectAnswers(existing.get(), plan, fields);
        } else if (!SLUG.matcher(slug).matches()) {
            fields.reject(ID, BAD_SLUG);
        }
        fields.requireValid();

        Assignment assignment = existing.orElseGet(() -> setup.assignment(course, slug, plan.title()));
        assignment.change(plan.title(), plan.policy());
        arrange(assignment, plan.items(), usable);
        if (before.isPresent()) {
            announce(instructor, assignment, before.get(), plan);
        } else {
            audit.record(instructor, CREATED.with(slug, Differences.of(plan, course.zone())));
        }
        return assignment;
    }

    Optional<Text> whyNotDeletable(Assignment assignment) {
        if (!activity.answered(assignment).isEmpty()) {
            return Optional.of(CANNOT_DELETE);
        }
        return activity.isBeingSat(assignment) ? Optional.of(BEING_SAT) : Optional.empty();
    }

    void delete(Enrolment instructor, Assignment shown) {
        Course course = courses.getLockedById(instructor.course().id());
        assignments.findByCourseAndSlug(course, shown.slug()).ifPresent(assignment -> {
            Optional<Text> obstacle = whyNotDeletable(assignment);
            if (obstacle.isPresent()) {
                throw new Refusal(HttpStatus.CONFLICT, obstacle.get());
            }
            audit.record(
                    instructor, DELETED.with(assignment.slug(), Differences.of(planOf(assignment), course.zone())));
            exercisesOf(assignment).forEach(entities::remove);
            entities.remove(assignment);
            flushRemovals();
        });
    }

    private void protectAnswers(Assignment assignment, Plan plan, FormFields fields) {
        if (assignment.policy().isExam() != plan.policy().isExam() && activity.hasBegun(assignment)) {
            fields.reject(PolicyFields.EXAM_MINUTES, HAS_BEGUN);
        }
        List<AssignedExercise> removed = leftOut(assignment, plan.items());
        if (removed.isEmpty()) {
            return;
        }
        Set<String> answered = activity.answered(assignment);
        removed.stream()
                .map(AssignedExercise::exerciseId)
                .filter(answered::contains)
                .forEach(id -> fields.reject(Row.LIST, HAS_ANSWERS.with(id)));
        if (activity.isBeingSat(assignment)) {
            fields.reject(Row.LIST, BEING_SAT);
        }
        List<String> drafted = removed.stream()
                .map(AssignedExercise::exerciseId)
                .filter(activity.drafted(assignment)::contains)
                .toList();
        if (!drafted.isEmpty() && fields.mistake(Row.LIST) == null && !fields.ticked(DISCARD_DRAFTS)) {
            fields.reject(DISCARD_DRAFTS, HAS_DRAFTS.with(String.join("`, `", drafted)));
        }
    }

    private void arrange(Assignment assignment, List<Item> items, Map<String, ExerciseVersion> usable) {
        leftOut(assignment, items).forEach(entities::remove);
        flushRemovals();
        int ordinal = 1;
        for (Item item : items) {
            setup.assign(assignment, Objects.requireNonNull(usable.get(item.exercise())));
            assigned.findByAssignmentAndExerciseId(assignment, item.exercise())
                    .orElseThrow()
                    .change(ordinal++, Objects.requireNonNullElse(item.question(), ""), item.points(), item.uses());
        }
    }

    private void announce(Enrolment instructor, Assignment assignment, Plan before, Plan after) {
        List<Text> changes =
                Differences.between(before, after, assignment.course().zone());
        if (!changes.isEmpty()) {
            audit.record(instructor, CHANGED.with(assignment.slug(), Text.join("; ", changes)));
        }
        if (!before.policy().equals(after.policy())) {
            events.publishEvent(new PolicyChanged(assignment, before.policy()));
        }
    }

    /** The database refuses to orphan a mark, or an answer that came after the check. */
    private void flushRemovals() {
        try {
            entities.flush();
        } catch (ConstraintViolationException referenced) {
            throw new Refusal(HttpStatus.CONFLICT, HOLDS_MARKS);
        }
    }

    private List<AssignedExercise> leftOut(Assignment assignment, List<Item> items) {
        Set<String> kept = items.stream().map(Item::exercise).collect(Collectors.toSet());
        return exercisesOf(assignment).stream()
                .filter(exercise -> !kept.contains(exercise.exerciseId()))
                .toList();
    }

    private List<AssignedExercise> exercisesOf(Assignment assignment) {
        return assigned.findByAssignmentOrderByOrdinal(assignment, Pageable.unpaged())
                .getContent();
    }
}
