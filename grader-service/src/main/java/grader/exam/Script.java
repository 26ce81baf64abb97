package grader.exam;

import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** A student's files, sorted by the question that each part of them answers. */
final class Script {
    private static final Text NO_SUCH_QUESTION =
            new Text("the exam has no question {0}", "l'examen n'a pas de question {0}");
    private static final Text PREAMBLE = new Text(
            "the text before its first heading belongs to no question",
            "le texte qui précède son premier titre n'appartient à aucune question");
    private static final Text UNPLACED = new Text(
            "neither its name, nor a heading such as \"Question 1\", nor its content tells which question it answers",
            "ni son nom, ni un titre comme « Question 1 », ni son contenu n'indique à quelle question il répond");

    /** Each one is tried on every question that has no answer. */
    private static final int MOST_TRIED_BY_CONTENT = 30;

    private final List<Exam.Entry> entries;
    private final List<String> labels;
    private final Map<String, List<Piece>> pieces = new HashMap<>();
    private final List<ExamResult.Stray> strays = new ArrayList<>();
    private final List<Piece> unplaced = new ArrayList<>();

    /** @param earns whether a text earns anything as the answer to a question */
    Script(Exam exam, List<AnswerFile> files, BiPredicate<Exam.Entry, Piece> earns) {
        this.entries = exam.entries();
        this.labels = entries.stream().map(Exam.Entry::label).toList();
        files.forEach(this::sort);
        for (int i = 0; i < unplaced.size(); i++) {
            placeByContent(unplaced.get(i), i < MOST_TRIED_BY_CONTENT ? earns : (entry, piece) -> false);
        }
    }

    /** Several when files compete. */
    List<Piece> piecesFor(String label) {
        return pieces.getOrDefault(label, List.of());
    }

    List<ExamResult.Stray> strays() {
        return strays;
    }

    private void sort(AnswerFile file) {
        if (file.problem().isPresent()) {
            strays.add(new ExamResult.Stray(file.name(), file.problem().get()));
            return;
        }
        Sections sections = new Sections(file, labels);
        Set<String> found = sections.labelsFound();
        Optional<Exam.Entry> named =
                file.nameMayTellQuestion() ? FileNames.entryOf(file.name(), entries) : Optional.empty();
        // A file that is named for one question needs clear headings to be taken for more.
        boolean isScript = named.isEmpty()
                ? found.size() > 1 || sections.isWorded()
                : sections.isWorded() && (found.size() > 1 || !sections.hasPreamble());
        if (isScript) {
            cut(file, sections, named);
        } else if (named.isPresent()) {
            add(named.get().label(), sections.whole());
        } else if (!file.text().isBlank()) {
            unplaced.add(sections.whole());
        }
    }

    private void cut(AnswerFile file, Sections sections, Optional<Exam.Entry> named) {
        for (String label : sections.labelsFound()) {
            if (labels.contains(label)) {
                add(label, sections.under(label));
            } else if (strays.size() < labels.size()) {
                strays.add(new ExamResult.Stray(file.name(), NO_SUCH_QUESTION.with(label)));
            }
        }
        // Above the first question's own heading, it is the student's name or the exam's title.
        if (sections.hasPreamble()
                && !sections.labelsFound().contains(named.orElse(entries.get(0)).label())) {
            strays.add(new ExamResult.Stray(file.name(), PREAMBLE));
        }
    }

    private void placeByContent(Piece piece, BiPredicate<Exam.Entry, Piece> earns) {
        List<Exam.Entry> suited = entries.stream()
                .filter(entry -> piecesFor(entry.label()).isEmpty() && earns.test(entry, piece))
                .toList();
        if (suited.size() == 1) {
            add(suited.get(0).label(), piece);
        } else {
            strays.add(new ExamResult.Stray(piece.file(), UNPLACED));
        }
    }

    private void add(String label, Piece piece) {
        String text = piece.text().strip();
        if (!text.isEmpty()
                && piecesFor(label).stream()
                        .noneMatch(other -> other.text().strip().equals(text))) {
            pieces.computeIfAbsent(label, first -> new ArrayList<>()).add(piece);
        }
    }
}
