package grader.authoring;

import grader.exercise.ExerciseFiles;
import grader.lang.source.Text;
import grader.web.FormFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The form that edits all the files of an exercise at once, since a sample and its score must change together.
 *
 * @param basedOn the version that was current when the editing began; 0 for a new exercise
 */
record FilesForm(String id, int basedOn, List<Entry> entries) {
    private static final Text NO_PATH =
            new Text("a file has a text but no path", "un fichier a un texte, mais pas de chemin");
    private static final Text TWICE = new Text("two files have this path", "deux fichiers ont ce chemin");

    record Entry(String path, String text, boolean deleted) {
        private static final int MOST_ROWS = 24;

        /** The height of its text area. */
        public long rows() {
            return Math.min(MOST_ROWS, text.lines().count() + 3);
        }

        boolean isBlank() {
            return path.isEmpty() && text.isBlank();
        }
    }

    /** The manifest comes first, and the samples last. */
    static FilesForm of(ExerciseFiles files, int basedOn) {
        Comparator<Entry> order = Comparator.comparing(
                        (Entry entry) -> !entry.path().equals(ExerciseFiles.MANIFEST))
                .thenComparing(entry -> entry.path().contains("/"));
        List<Entry> entries = files.files().entrySet().stream()
                .map(file -> new Entry(file.getKey(), file.getValue(), false))
                .sorted(order)
                .toList();
        return new FilesForm(files.id(), basedOn, entries);
    }

    static FilesForm posted(String id, int basedOn, Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        List<Entry> entries = new ArrayList<>();
        for (int number = 1; typed.containsKey("path." + number); number++) {
            entries.add(new Entry(
                    fields.typed("path." + number).strip(),
                    fields.typed("text." + number),
                    fields.ticked("delete." + number)));
        }
        entries.removeIf(Entry::isBlank);
        return new FilesForm(id.strip(), basedOn, entries);
    }

    FilesForm over(int version) {
        return new FilesForm(id, version, entries);
    }

    /** With an empty one at the end, for a new file. */
    List<Entry> shown() {
        return Stream.concat(entries.stream(), Stream.of(new Entry("", "", false)))
                .toList();
    }

    /** Throws {@link Rejected} rather than drop a text. */
    ExerciseFiles files() {
        SortedMap<String, String> files = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.deleted()) {
                continue;
            }
            if (entry.path().isEmpty()) {
                throw new Rejected(List.of(Failure.of(id, NO_PATH)));
            }
            if (files.put(entry.path(), entry.text()) != null) {
                throw new Rejected(List.of(Failure.in(new ExerciseFiles(id, files), entry.path(), TWICE)));
            }
        }
        return new ExerciseFiles(id, files);
    }
}
