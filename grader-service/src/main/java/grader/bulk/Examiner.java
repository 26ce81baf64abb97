package grader.bulk;

import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.exam.ExamResult;
import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.handin.Handin;
import grader.lang.source.Pasted;
import grader.lang.source.Text;
import grader.text.Digest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Grades one student's files, and decides which of the scores can stand without a person. */
record Examiner(Exam exam, String secret, ManualMarks marks) {
    private static final Text NO_FILE =
            new Text("No answer was found: `{0}`: {1}", "Aucune réponse trouvée : `{0}` : {1}");
    private static final Text EMPTY =
            new Text("Nothing was handed in, or it is empty.", "Rien n’a été rendu, ou le rendu est vide.");
    private static final Text MAY_BE_ELSEWHERE = new Text(
            "This earns nothing, but the answer may be in `{0}`: {1}",
            "Ceci ne rapporte rien, mais la réponse est peut-être dans `{0}` : {1}");
    private static final Text ONLY_EARLIER = new Text(
            "The latest attempt has no answer, but an earlier one may: `{0}`.",
            "La dernière tentative ne contient pas de réponse, mais une précédente en contient peut-être : `{0}`.");
    private static final Text OTHER_VARIANT = new Text(
            "It is right for the standard variant, and not for this student's. If all got the same paper, use --same-variant.",
            "Elle est juste pour la variante standard, et non pour celle de l’étudiant. Si tous ont eu le même sujet, utilisez --same-variant.");
    private static final Text CHANGED = new Text(
            "The mark at {0} was given to another answer than this one.",
            "La note en {0} a été donnée à une autre réponse que celle-ci.");
    private static final Text GRADER_FAULT =
            new Text("the grader failed on it ({0})", "le correcteur automatique a échoué ({0})");
    private static final Text BLANK = new Text("it is empty", "il est vide");
    private static final Text NOT_TAKEN = new Text(
            "it repeats or competes with another file, or has nothing under its headings",
            "il répète ou concurrence un autre fichier, ou n’a rien sous ses titres");
    private static final int FINGERPRINT_BYTES = 5;

    private record Doubt(Status status, Text why) {}

    Paper grade(Handin handin, String variant) {
        ExamResult result = result(handin.files(), variant);
        boolean complete = result.questions().stream().allMatch(ExamResult.Marked::isAnswered);
        Optional<ExamResult> earlier = complete || handin.earlierFiles().isEmpty()
                ? Optional.empty()
                : Optional.of(result(handin.earlierFiles(), variant));
        List<Grade> grades = result.questions().stream()
                .map(marked -> grade(
                        handin,
                        marked,
                        marked.isAnswered()
                                ? doubtAbout(marked, handin, variant)
                                : doubtAboutSilence(
                                        result, earlier.flatMap(before -> fileFor(marked.entry(), before)))))
                .toList();
        return new Paper(handin, variant, grades, unused(handin, result));
    }

    private ExamResult result(List<AnswerFile> files, String variant) {
        try {
            return exam.grade(files, variant, variant.isEmpty() ? "" : secret);
        } catch (RuntimeException | StackOverflowError fault) {
            Text reason = GRADER_FAULT.with(fault.getClass().getSimpleName());
            return exam.grade(
                    files.stream()
                            .map(file -> AnswerFile.unreadable(file.name(), reason))
                            .toList(),
                    "",
                    "");
        }
    }

    private Grade grade(Handin handin, ExamResult.Marked marked, Optional<Doubt> doubt) {
        if (doubt.isEmpty() && !marks.hasAny(handin.student())) {
            return new Grade(marked, Status.GRADED, Text.of(""), "", Optional.empty());
        }
        String label = marked.entry().label();
        String fingerprint = fingerprint(marked.answer());
        Optional<ManualMark> manual = marks.find(handin.student(), label, fingerprint);
        Optional<Doubt> left = marks.outdated(handin.student(), label, fingerprint)
                .map(old -> new Doubt(Status.NEEDS_REVIEW, CHANGED.with(old.place())))
                .or(() -> doubt)
                .filter(any -> manual.flatMap(ManualMark::points).isEmpty());
        return new Grade(
                marked,
                left.map(Doubt::status).orElse(Status.GRADED),
                left.map(Doubt::why).orElse(Text.of("")),
                fingerprint,
                manual);
    }

    private Optional<Doubt> doubtAbout(ExamResult.Marked marked, Handin handin, String variant) {
        Result result = marked.result();
        if (result.status() != Status.GRADED) {
            Verdict cause = result.status() == Status.UNREADABLE ? Verdict.UNREADABLE : Verdict.NEEDS_REVIEW;
            Text why = result.checks().stream()
                    .filter(check -> check.verdict() == cause)
                    .map(Check::message)
                    .findFirst()
                    .orElse(EMPTY);
            return Optional.of(new Doubt(result.status(), why));
        }
        boolean ownVariant = !variant.isEmpty() && marked.entry().exercise().varies();
        if (ownVariant
                && !result.hasFullMarks()
                && marked.entry().taskFor("", "").grade(marked.answer()).hasFullMarks()) {
            return Optional.of(new Doubt(Status.NEEDS_REVIEW, OTHER_VARIANT));
        }
        return handin.files().stream()
                .filter(file -> result.score().signum() == 0)
                .flatMap(file ->
                        file.problem().map(problem -> MAY_BE_ELSEWHERE.with(file.name(), problem.stopped())).stream())
                .map(why -> new Doubt(Status.NEEDS_REVIEW, why))
                .findFirst();
    }

    /** A question with no answer gets 0, unless the answer may be somewhere that was not graded. */
    private static Optional<Doubt> doubtAboutSilence(ExamResult whole, Optional<String> earlierFile) {
        boolean nothing = whole.status() == Status.UNREADABLE;
        if (!whole.strays().isEmpty()) {
            ExamResult.Stray stray = whole.strays().get(0);
            Text why = NO_FILE.with(stray.file(), stray.reason().stopped());
            return Optional.of(new Doubt(nothing ? Status.UNREADABLE : Status.NEEDS_REVIEW, why));
        }
        if (earlierFile.isPresent()) {
            return Optional.of(new Doubt(Status.NEEDS_REVIEW, ONLY_EARLIER.with(earlierFile.get())));
        }
        return nothing ? Optional.of(new Doubt(Status.UNREADABLE, EMPTY)) : Optional.empty();
    }

    /** The file that answers a question, or else one that may. */
    private static Optional<String> fileFor(Exam.Entry entry, ExamResult result) {
        return result.questions().stream()
                .filter(marked -> marked.isAnswered() && marked.entry().label().equals(entry.label()))
                .map(ExamResult.Marked::file)
                .findFirst()
                .or(() -> result.strays().stream().map(ExamResult.Stray::file).findFirst());
    }

    private static List<ExamResult.Stray> unused(Handin handin, ExamResult result) {
        Set<String> accounted = new HashSet<>();
        result.questions().forEach(marked -> accounted.add(marked.file()));
        result.strays().forEach(stray -> accounted.add(stray.file()));
        List<ExamResult.Stray> unused = new ArrayList<>(result.strays());
        for (AnswerFile file : handin.files()) {
            if (!accounted.contains(file.name())) {
                unused.add(new ExamResult.Stray(file.name(), file.text().isBlank() ? BLANK : NOT_TAKEN));
            }
        }
        return unused;
    }

    /** It starts with a letter, so that no spreadsheet reads it as a number. */
    private static String fingerprint(String answer) {
        List<String> lines = Pasted.lines(answer.strip());
        return "x" + HexFormat.of().formatHex(Digest.of(lines), 0, FINGERPRINT_BYTES);
    }
}
