package grader.handin;

import grader.exam.AnswerFile;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Blackboard: {@code Lab 1_aexample_attempt_2030-01-31-23-59-00_a.s}, and a receipt with that stem and {@code .txt}. */
final class BlackboardLayout implements Layout {
    private static final Pattern NAME =
            Pattern.compile("(?s)(.+_.+?)_\\p{L}+_(\\d{4}(?:-\\d\\d){5})(?:(\\.txt)|_(.+))");
    private static final int TITLE_AND_USER = 1;
    private static final int TIME = 2;
    private static final int RECEIPT = 3;
    private static final int FILE = 4;

    /** Titles and usernames may both hold underscores, so one name does not show where they meet. */
    private final String titlePrefix;

    BlackboardLayout(List<AnswerFile> files) {
        SortedSet<String> stems = new TreeSet<>();
        Optional<String> fromReceipt = Optional.empty();
        for (AnswerFile file : files) {
            Optional<Segment> segment = Segment.find(NAME, file.name());
            segment.ifPresent(found -> stems.add(found.group(TITLE_AND_USER)));
            if (fromReceipt.isEmpty()
                    && segment.isPresent()
                    && !segment.get().group(RECEIPT).isEmpty()) {
                String stem = segment.get().group(TITLE_AND_USER);
                fromReceipt = Receipt.username(file.text())
                        .filter(username -> stem.endsWith("_" + username))
                        .map(username -> stem.substring(0, stem.length() - username.length()));
            }
        }
        this.titlePrefix =
                fromReceipt.orElseGet(() -> stems.isEmpty() ? "" : sharedPrefix(stems.first(), stems.last()));
    }

    @Override
    public Origin origin() {
        return Origin.BLACKBOARD;
    }

    @Override
    public Optional<String> title() {
        return Optional.of(titlePrefix.replaceFirst("_$", "")).filter(title -> !title.isEmpty());
    }

    @Override
    public Optional<Part> place(AnswerFile file) {
        return Segment.find(NAME, file.name()).map(segment -> part(segment, file));
    }

    private Part part(Segment segment, AnswerFile file) {
        String stem = segment.group(TITLE_AND_USER);
        boolean titled = !titlePrefix.isEmpty() && stem.startsWith(titlePrefix);
        String username = stem.substring(titled ? titlePrefix.length() : stem.lastIndexOf('_') + 1);
        AnswerFile own = segment.group(RECEIPT).isEmpty() ? file.named(segment.ownName(FILE)) : Receipt.typedText(file);
        return new Part(new Sender(username, ""), file.name(), own, segment.group(TIME), false, Optional.empty());
    }

    private static String sharedPrefix(String first, String last) {
        int end = first.lastIndexOf('_');
        while (end >= 0 && !last.startsWith(first.substring(0, end + 1))) {
            end = first.lastIndexOf('_', end - 1);
        }
        return first.substring(0, end + 1);
    }
}
