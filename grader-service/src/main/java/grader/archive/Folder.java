package grader.archive;

import grader.lang.source.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A folder on disk.
 *
 * @param leftOut real paths below it that are no part of what was handed in
 */
record Folder(Path root, Set<Path> leftOut) implements Container {
    private static final int DEEPEST = 32;
    private static final Text TOO_DEEP =
            new Text("it is more than {0} folders deep", "il est à plus de {0} dossiers de profondeur").with(DEEPEST);
    private static final Text UNREADABLE = new Text("the folder cannot be read", "le dossier est illisible");

    @Override
    public void list(Allowance allowance, Consumer<Member> members) throws IOException {
        list(root.toRealPath(), "", 1, members);
    }

    private void list(Path folder, String prefix, int depth, Consumer<Member> members) throws IOException {
        List<Path> children;
        try (Stream<Path> listed = Files.list(folder)) {
            children = listed.filter(child -> !leftOut.contains(child)).sorted().toList();
        }
        for (Path child : children) {
            String name = prefix + child.getFileName();
            BasicFileAttributes file =
                    Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (file.isRegularFile()) {
                members.accept(new Member.Ordinary(name, file.size(), () -> Files.newInputStream(child)));
            } else if (!file.isDirectory()) {
                members.accept(
                        new Member.Refused(name, file.isSymbolicLink() ? Member.Refused.LINK : Member.Refused.SPECIAL));
            } else if (depth == DEEPEST || EntryNames.isLitterFolder(String.valueOf(child.getFileName()))) {
                members.accept(new Member.Refused(name, TOO_DEEP));
            } else {
                descend(child, name, depth, members);
            }
        }
    }

    private void descend(Path folder, String name, int depth, Consumer<Member> members) {
        try {
            list(folder, name + "/", depth + 1, members);
        } catch (IOException | UncheckedIOException unreadable) {
            members.accept(new Member.Refused(name, UNREADABLE));
        }
    }
}
