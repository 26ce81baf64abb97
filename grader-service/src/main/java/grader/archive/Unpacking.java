package grader.archive;

import grader.exam.AnswerFile;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.text.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads one folder or archive, and the archives in it. What is wrong with an inner one costs that one alone. */
final class Unpacking {
    static final Text UNSUPPORTED = new Text(
            "it is a kind of archive that is not opened; use zip or tar.gz",
            "ce type d’archive n’est pas ouvert ; utilisez zip ou tar.gz");

    private static final int DEEPEST = 4;
    private static final int LARGEST_INNER_ARCHIVE = 32 << 20;
    private static final int LONGEST_NAME = 1024;
    private static final Text CLIMBS = new Text(
            "its path climbs out of the archive, so it is refused", "son chemin sort de l’archive : il est refusé");
    private static final Text LONG_NAME =
            new Text("its path has more than {0} characters", "son chemin dépasse {0} caractères").with(LONGEST_NAME);
    private static final Text TOO_DEEP = new Text(
                    "archives are opened only {0} deep", "les archives ne sont ouvertes que sur {0} niveaux")
            .with(DEEPEST);
    private static final Text TOO_LARGE = new Text(
            "an archive inside another, or in a folder, has at most 32 MB",
            "une archive placée dans une autre, ou dans un dossier, ne dépasse pas 32 Mo");
    private static final Text DAMAGED =
            new Text("it is damaged or cut short ({0})", "le fichier est abîmé ou tronqué ({0})");
    private static final Text MISSING = new Text("no such file", "ce fichier n’existe pas");
    private static final Text DENIED = new Text("permission denied", "accès refusé");
    private static final Text EMPTY_ARCHIVE =
            new Text("the archive holds no file", "l’archive ne contient aucun fichier");

    private final List<AnswerFile> files = new ArrayList<>();
    private final List<AnswerFile> outside = new ArrayList<>();
    private final List<String> litter = new ArrayList<>();
    private final Set<String> archives = new TreeSet<>();

    Contents unpack(String name, Container container) {
        try {
            read(container, "", Allowance.forClass(), 1);
        } catch (Allowance.Spent spent) {
            throw new BadInput(name, spent.reason());
        } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
            throw new BadInput(name, reasonOf(unreadable));
        }
        files.sort(Comparator.comparing(AnswerFile::name));
        return new Contents(files, outside, litter, archives);
    }

    static Text reasonOf(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return MISSING;
        }
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        String detail = Objects.requireNonNullElse(cause.getMessage(), "unexpected end");
        return failure instanceof AccessDeniedException ? DENIED : DAMAGED.with(Excerpt.of(detail));
    }

    private void read(Container container, String prefix, Allowance allowance, int depth) throws IOException {
        container.list(allowance, member -> {
            allowance.takeFile(member instanceof Member.Ordinary file ? file.size() : 0);
            String name = EntryNames.tidy(member.name());
            String path = prefix + (name.length() > LONGEST_NAME ? Excerpt.of(name) : name);
            allowance.takeText(path.length());
            if (EntryNames.climbsOut(name)) {
                (prefix.isEmpty() ? outside : files).add(AnswerFile.unreadable(path, CLIMBS));
            } else if (EntryNames.isLitter(name)) {
                litter.add(path);
            } else if (name.length() > LONGEST_NAME) {
                files.add(AnswerFile.unreadable(path, LONG_NAME));
            } else if (member instanceof Member.Refused refused) {
                files.add(AnswerFile.unreadable(path, refused.reason()));
            } else if (member instanceof Member.Ordinary file) {
                read(file, path, allowance, depth);
            }
        });
    }

    private void read(Member.Ordinary member, String path, Allowance allowance, int depth) {
        try (InputStream in = member.content().open()) {
            byte[] start = in.readNBytes(AnswerFile.MAX_BYTES + 1);
            Optional<Packing> packing = Packing.of(path, start);
            if (packing.isEmpty()) {
                AnswerFile file = AnswerFile.of(path, start);
                allowance.takeBytes(Math.max(0, start.length - member.size()));
                allowance.takeText(file.text().length());
                files.add(file);
            } else if (packing.get() == Packing.UNSUPPORTED || depth == DEEPEST) {
                files.add(AnswerFile.unreadable(path, depth == DEEPEST ? TOO_DEEP : UNSUPPORTED));
            } else {
                byte[] whole = new SequenceInputStream(new ByteArrayInputStream(start), in)
                        .readNBytes(LARGEST_INNER_ARCHIVE + 1);
                allowance.takeBytes(Math.max(0, whole.length - member.size()));
                if (whole.length > LARGEST_INNER_ARCHIVE) {
                    files.add(AnswerFile.unreadable(path, TOO_LARGE));
                } else {
                    open(packing.get().open(path, Source.of(whole)), path, allowance.forInnerArchive(), depth + 1);
                }
            }
        } catch (IOException unreadable) {
            files.add(AnswerFile.unreadable(path, reasonOf(unreadable)));
        }
    }

    private void open(Container archive, String path, Allowance allowance, int depth) {
        int filesBefore = files.size();
        int litterBefore = litter.size();
        Optional<Text> problem;
        try {
            read(archive, path + "/", allowance, depth);
            problem = files.size() == filesBefore ? Optional.of(EMPTY_ARCHIVE) : Optional.empty();
        } catch (Allowance.Spent spent) {
            problem = Optional.of(spent.reason());
        } catch (IOException | RuntimeException unreadable) {
            problem = Optional.of(reasonOf(unreadable));
        }
        if (problem.isPresent()) {
            files.subList(filesBefore, files.size()).clear();
            litter.subList(litterBefore, litter.size()).clear();
            files.add(AnswerFile.unreadable(path, problem.get()));
            allowance.abandon();
        } else {
            archives.add(path);
            allowance.settle();
        }
    }
}
