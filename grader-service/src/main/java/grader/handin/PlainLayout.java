package grader.handin;

import grader.archive.Contents;
import grader.exam.AnswerFile;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A student is a file's name less its extension, or a sub-folder's name. */
final class PlainLayout implements Layout {
    private static final Pattern EXTENSION = Pattern.compile(
            "(?i)(?<=.)(\\.(tar|s|asm|ml|lazy|aps|pcf|expr|vm|sign|txt|md)(?=\\.(gz|bz2|txt|zip)$))?\\.(?!\\d+$)[a-z\\d]{1,8}$");

    private static final Pattern READ_ME = Pattern.compile("(?i)(read|lisez)[-_ ]?(me|moi)(\\.\\w+)?");

    private final Set<String> archives;
    private final String wrapping;

    /**
     * An archive often holds one folder with the whole class in it.
     *
     * @param isArchive whether the contents are those of an archive and not of a folder
     * @param namesQuestion tells the files of one student from the students of a class
     */
    PlainLayout(Contents contents, boolean isArchive, Predicate<String> namesQuestion) {
        this.archives = contents.archives();
        String prefix = "";
        boolean packed = isArchive;
        SortedSet<String> top = children(contents, prefix);
        while (top.size() == 1 && top.first().endsWith("/")) {
            packed |= archives.contains(prefix + top.first().replaceFirst("/$", ""));
            prefix += top.first();
            top = children(contents, prefix);
        }
        boolean wrapsClass = packed && top.size() > 1 && top.stream().noneMatch(namesQuestion);
        this.wrapping = wrapsClass ? prefix : "";
    }

    @Override
    public Origin origin() {
        return Origin.PLAIN;
    }

    @Override
    public Optional<Part> place(AnswerFile file) {
        if (!file.name().startsWith(wrapping)
                || READ_ME.matcher(file.name().substring(wrapping.length())).matches()) {
            return Optional.empty();
        }
        String[] topAndRest = file.name().substring(wrapping.length()).split("/", 2);
        String top = topAndRest[0];
        boolean isFolder = topAndRest.length > 1 && !archives.contains(wrapping + top);
        String student = isFolder ? top : EXTENSION.matcher(top).replaceFirst("");
        AnswerFile own = topAndRest.length > 1
                ? file.named(topAndRest[1])
                : file.named(top).namedForStudent();
        return Optional.of(new Part(new Sender(student, ""), file.name(), own, "", false, Optional.empty()));
    }

    /** The names directly below a prefix. Those of folders end with a slash. */
    private static SortedSet<String> children(Contents contents, String prefix) {
        SortedSet<String> children = new TreeSet<>();
        for (AnswerFile file : contents.files()) {
            if (file.name().startsWith(prefix)) {
                int slash = file.name().indexOf('/', prefix.length());
                children.add(file.name()
                        .substring(prefix.length(), slash < 0 ? file.name().length() : slash + 1));
            }
        }
        children.removeIf(READ_ME.asMatchPredicate());
        return children;
    }
}
