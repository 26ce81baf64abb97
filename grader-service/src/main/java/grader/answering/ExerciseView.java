package grader.answering;

import grader.account.Account;
import grader.catalog.Catalog;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.draft.Draft;
import grader.draft.Drafts;
import grader.draft.Edit;
import grader.grading.Task;
import grader.schedule.Terms;
import grader.submission.Attempt;
import grader.submission.ScoredRepository;
import grader.submission.Submission;
import grader.submission.Tasks;
import java.util.Optional;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Gathers what the exercise page shows. */
@Component
class ExerciseView {
    private final Catalog catalog;
    private final Courses courses;
    private final Tasks tasks;
    private final Drafts drafts;
    private final ScoredRepository scores;
    private final Practice practice;

    ExerciseView(
            Catalog catalog, Courses courses, Tasks tasks, Drafts drafts, ScoredRepository scores, Practice practice) {
        this.catalog = catalog;
        this.courses = courses;
        this.tasks = tasks;
        this.drafts = drafts;
        this.scores = scores;
        this.practice = practice;
    }

    /**
     * The page, with feedback on one answer.
     *
     * @param typed what the editor holds in place of the draft, if anything
     */
    ModelAndView page(
            Account student,
            AssignmentQuestion question,
            Terms terms,
            Optional<Attempt> attempt,
            Optional<Edit> typed) {
        Task task = tasks.current(student, question);
        int variant = tasks.variantOf(student, question.assigned());
        Optional<Draft> draft = drafts.find(student, question.assigned());
        Optional<Draft> current = draft.filter(saved -> saved.variant() == variant);
        Optional<Submission> answer = attempt.map(Attempt::submission);
        String kept = current.map(Draft::text)
                .or(() -> answer.filter(sent -> sent.variant() == variant).map(Submission::answer))
                .orElseGet(task::starter);
        String text = typed.map(Edit::text).orElse(kept);
        int revision = draft.map(Draft::revision).orElse(0);
        Optional<Draft> rival = current.filter(saved -> saved.hasWork() && !saved.holds(text, variant))
                .filter(saved -> typed.isPresent() && typed.get().revision() != revision);
        return new ModelAndView("exercise")
                .addObject("question", question)
                .addObject("statement", catalog.load(question.version()).statement())
                .addObject("task", task)
                .addObject("terms", terms)
                .addObject("situation", situation(student, question, terms))
                .addObject("mayVary", practice.mayVary(question, terms))
                .addObject(
                        "solution", practice.solution(student, question, terms).orElse(null))
                .addObject("form", AnswerForm.showing(question, new Edit(text, revision, variant)))
                .addObject("unsaved", !Draft.isSame(text, kept))
                .addObject("draft", current.filter(Draft::hasWork).orElse(null))
                .addObject("rival", rival.orElse(null))
                .addObject(
                        "earlier",
                        draft.filter(saved -> saved.variant() != variant && saved.hasWork() && !saved.isSubmitted())
                                .orElse(null))
                .addObject("attempt", terms.isSitting() ? null : attempt.orElse(null))
                .addObject(
                        "answeredProgram",
                        answer.filter(sent -> sent.variant() != variant
                                        || sent.exerciseVersion().id()
                                                != question.version().id())
                                .flatMap(tasks::programOf)
                                .orElse(null));
    }

    private Situation situation(Account student, AssignmentQuestion question, Terms terms) {
        return Situation.among(
                courses.questions(terms.assignment(), Pageable.unpaged()).getContent(),
                question,
                terms,
                scores.at(question.assigned(), student));
    }
}
