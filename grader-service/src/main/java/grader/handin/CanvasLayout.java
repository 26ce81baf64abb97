package grader.handin;

import grader.exam.AnswerFile;
import grader.lang.source.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Canvas: {@code exampleann_LATE_123_9877_a.s}, or {@code exampleann_123_text.html}. */
final class CanvasLayout implements Layout {
    private static final Pattern NAME =
            Pattern.compile("(?s)([^\\s_\\p{Lu}]*)_((?i:late)_)?(\\d+)_(?:(\\d+)_(.+)|((?:text|link)\\.html))");
    private static final int STUDENT = 1;
    private static final int LATE = 2;
    private static final int USER_ID = 3;
    private static final int FILE_ID = 4;
    private static final int FILE = 5;
    private static final int PAGE = 6;
    private static final Text LINK =
            new Text("it is a web address, which is not followed", "c’est une adresse web, qui n’est pas suivie");

    @Override
    public Origin origin() {
        return Origin.CANVAS;
    }

    @Override
    public Optional<Part> place(AnswerFile file) {
        return Segment.find(NAME, file.name()).map(segment -> part(segment, file));
    }

    /** Canvas numbers each file apart, so a class of names such as {@code ann_2030_1_a.s} is not from it. */
    @Override
    public boolean fits(List<AnswerFile> files) {
        Set<String> uploads = new HashSet<>();
        Set<List<String>> numbers = new HashSet<>();
        for (AnswerFile file : files) {
            Segment.find(NAME, file.name()).ifPresent(segment -> {
                uploads.add(file.name()
                        .substring(0, file.name().length() - segment.below().length()));
                numbers.add(List.of(segment.group(USER_ID), segment.group(FILE_ID)));
            });
        }
        return Layout.super.fits(files) && 2 * numbers.size() > uploads.size();
    }

    private static Part part(Segment segment, AnswerFile file) {
        Sender sender = new Sender(segment.group(STUDENT), segment.group(USER_ID));
        boolean late = !segment.group(LATE).isEmpty();
        String page = segment.group(PAGE);
        if (!page.isEmpty()) {
            AnswerFile typed = page.startsWith("link")
                    ? AnswerFile.unreadable(page, LINK)
                    : TypedText.belowTitle(file.named(page));
            return new Part(sender, file.name(), typed, "", late, Optional.empty());
        }
        String feedback = String.join("_", sender.name(), sender.id(), segment.group(FILE_ID), Part.FEEDBACK);
        return new Part(sender, file.name(), file.named(segment.ownName(FILE)), "", late, Optional.of(feedback));
    }
}
