package grader.handin;

import grader.exam.AnswerFile;
import java.util.Optional;
import java.util.regex.Pattern;

/** Brightspace: {@code 123-456 - Ann Example - Jan 31, 2030 926 PM/a.s}, or flat with {@code " - a.s"}. */
final class BrightspaceLayout implements Layout {
    private static final Pattern NAME =
            Pattern.compile("(?s)((\\d+)-\\d+ - (.+?) - ((?:(?! - ).){0,30}?(?:19|20)\\d\\d.{0,40}?))(?: - (.+))?");
    private static final int PREFIX = 1;
    private static final int USER_ID = 2;
    private static final int STUDENT = 3;
    private static final int TIME = 4;
    private static final int FILE = 5;

    @Override
    public Origin origin() {
        return Origin.BRIGHTSPACE;
    }

    @Override
    public Optional<Part> place(AnswerFile file) {
        return Segment.find(NAME, file.name()).map(segment -> part(segment, file));
    }

    @Override
    public boolean isIndex(AnswerFile file) {
        return ("/" + file.name()).endsWith("/index.html");
    }

    private static Part part(Segment segment, AnswerFile file) {
        AnswerFile own = file.named(segment.ownName(FILE));
        String feedback = segment.group(PREFIX) + (segment.group(FILE).isEmpty() ? "/" : " - ") + Part.FEEDBACK;
        return new Part(
                new Sender(segment.group(STUDENT), segment.group(USER_ID)),
                file.name(),
                TypedText.isHtml(own.name()) ? TypedText.ofPage(own) : own,
                segment.group(TIME),
                false,
                Optional.of(feedback));
    }
}
