package grader.authoring;

import grader.archive.Contents;
import grader.exam.AnswerFile;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseFolder;
import grader.lang.source.Text;
import grader.text.BadInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** Finds the exercise folders in an uploaded archive. */
final class ExerciseArchive {
    static final int MOST_MEGABYTES = 16;
    static final int MOST_EXERCISES = 100;

    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(zip|tar|tgz|tar\\.gz|tar\\.bz2)$");
    private static final Text TOO_LARGE =
            new Text("an archive has at most {0} MB", "une archive ne dépasse pas {0} Mo").with(MOST_MEGABYTES);
    private static final Text NONE =
            new Text("it holds no file named `exercise.yaml`", "elle ne contient aucun fichier nommé `exercise.yaml`");
    private static final Text TOO_MANY =
            new Text("it holds more than {0} exercises", "elle contient plus de {0} exercices").with(MOST_EXERCISES);
    private static final Text SEVERAL = new Text(
            "it holds several exercises, which take their ids from their folders; give no id",
            "elle contient plusieurs exercices, que leurs dossiers nomment ; ne donnez pas d’identifiant");
    private static final Text SAME_ID =
            new Text("another folder has the id `{0}` too", "un autre dossier a aussi l’identifiant `{0}`");
    private static final Text TWICE = new Text("the archive holds it twice", "l’archive le contient deux fois");
    private static final Text MISNAMED = new Text("rename it to `exercise.yaml`", "renommez-le en `exercise.yaml`");

    private ExerciseArchive() {}

    static void requireSize(String name, long bytes) {
        if (bytes > (long) MOST_MEGABYTES << 20) {
            throw new Rejected(HttpStatus.CONTENT_TOO_LARGE, List.of(Failure.of(name, TOO_LARGE)));
        }
    }

    /**
     * Reads the exercises, or throws {@link Rejected}.
     *
     * @param id for an archive of one exercise; when it is empty, the folders give the ids
     */
    static List<ExerciseFiles> read(String name, byte[] archive, String id) {
        List<AnswerFile> files = unpack(name, archive);
        List<String> folders = foldersOf(files, ExerciseFiles.MANIFEST);
        for (String folder : foldersOf(files, "exercise.yml")) {
            if (!folders.contains(folder)) {
                throw rejected(folder + "exercise.yml", MISNAMED);
            }
        }
        if (folders.isEmpty() || folders.size() > MOST_EXERCISES) {
            throw rejected(name, folders.isEmpty() ? NONE : TOO_MANY);
        }
        List<String> outermost = folders.stream()
                .filter(folder ->
                        folders.stream().noneMatch(other -> !other.equals(folder) && folder.startsWith(other)))
                .toList();
        if (!id.isEmpty() && outermost.size() > 1) {
            throw rejected(name, SEVERAL);
        }
        Map<String, ExerciseFiles> byId = new TreeMap<>();
        for (String folder : outermost) {
            ExerciseFiles exercise = new ExerciseFiles(id.isEmpty() ? idOf(folder, name) : id, textsIn(folder, files));
            if (byId.put(exercise.id(), exercise) != null) {
                throw rejected(folder, SAME_ID.with(exercise.id()));
            }
        }
        return List.copyOf(byId.values());
    }

    private static List<AnswerFile> unpack(String name, byte[] archive) {
        try {
            return Contents.of(name, archive).files();
        } catch (BadInput unreadable) {
            throw new Rejected(List.of(new Failure("", unreadable.explanation())));
        }
    }

    /** Each is empty, or ends with a slash. */
    private static List<String> foldersOf(List<AnswerFile> files, String fileName) {
        return files.stream()
                .map(AnswerFile::name)
                .filter(path -> ("/" + path).endsWith("/" + fileName))
                .map(path -> path.substring(0, path.length() - fileName.length()))
                .toList();
    }

    private static String idOf(String folder, String archive) {
        List<String> names = Stream.of((folder.isEmpty() ? archive : folder).split("/", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> EXTENSION.matcher(name).replaceFirst(""))
                .toList();
        int count = names.size();
        return ExerciseFolder.id(count < 2 ? "" : names.get(count - 2), count < 1 ? "" : names.get(count - 1));
    }

    /** As on disk, pictures and the like are left out, but a statement or a manifest must be text. */
    private static SortedMap<String, String> textsIn(String folder, List<AnswerFile> files) {
        SortedMap<String, String> texts = new TreeMap<>();
        for (AnswerFile file : files) {
            if (!file.name().startsWith(folder)) {
                continue;
            }
            Optional<Text> problem = file.problem();
            if (problem.isPresent()
                    && (file.name().endsWith(".md") || file.name().endsWith(".yaml"))) {
                throw rejected(file.name(), problem.get());
            }
            if (problem.isEmpty() && texts.put(file.name().substring(folder.length()), file.text()) != null) {
                throw rejected(file.name(), TWICE);
            }
        }
        return texts;
    }

    private static Rejected rejected(String name, Text reason) {
        return new Rejected(List.of(Failure.of(name, reason)));
    }
}
