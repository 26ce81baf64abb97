package grader.handin;

import grader.exam.AnswerFile;
import java.util.Optional;
import java.util.regex.Pattern;

/** Moodle: {@code Ann Example_4711_assignsubmission_file/a.s}, or flat with {@code _a.s}. */
final class MoodleLayout implements Layout {
    private static final Pattern NAME = Pattern.compile("(?s)((.*?)_(\\d+)_assignsubmission_([a-z]+))(?:(_)(.*))?");
    private static final int PREFIX = 1;
    private static final int STUDENT = 2;
    private static final int PARTICIPANT = 3;
    private static final int PLUGIN = 4;
    private static final int UNDERSCORE = 5;
    private static final int FILE = 6;

    @Override
    public Origin origin() {
        return Origin.MOODLE;
    }

    @Override
    public Optional<Part> place(AnswerFile file) {
        return Segment.find(NAME, file.name()).map(segment -> part(segment, file));
    }

    private static Part part(Segment segment, AnswerFile file) {
        AnswerFile own = file.named(segment.ownName(FILE));
        boolean typed = segment.group(PLUGIN).equals("onlinetext") && TypedText.isHtml(own.name());
        boolean flat = !segment.group(FILE).isEmpty();
        String feedback = segment.group(PREFIX) + segment.group(UNDERSCORE) + (flat ? "" : "/") + Part.FEEDBACK;
        Sender sender = new Sender(segment.group(STUDENT), segment.group(PARTICIPANT));
        return new Part(sender, file.name(), typed ? TypedText.ofPage(own) : own, "", false, Optional.of(feedback));
    }
}
