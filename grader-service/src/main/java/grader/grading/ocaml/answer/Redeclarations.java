package grader.grading.ocaml.answer;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The types and exceptions of a prelude. An answer that copies one means the same type, whereas OCaml would make a new
 * one, which no test could build.
 */
final class Redeclarations {
    private static final Pattern HEAD = Pattern.compile(
            "(?<![\\w'])(type|and|exception)\\s++(?:nonrec\\s++)?(?:'\\w++\\s++|\\([\\w\\s',]*+\\)\\s*+)?([\\w']++)");
    private static final Pattern END = Pattern.compile(
            "(?<![\\w'])(let|type|and|exception|module|open|include|end|class|external)(?![\\w'])|;;|\\z");

    private record Span(String name, int start, int end, boolean continues) {}

    private final Set<String> names;

    Redeclarations(String prelude) {
        this.names = spans(Masking.code(prelude)).stream().map(Span::name).collect(toSet());
    }

    String removeFrom(String text) {
        StringBuilder rest = new StringBuilder(text);
        List<Integer> orphans = new ArrayList<>();
        boolean groupIsOpen = false;
        for (Span span : spans(Masking.code(text))) {
            groupIsOpen &= span.continues();
            if (names.contains(span.name())) {
                Masking.blank(rest, span.start(), span.end());
            } else {
                if (span.continues() && !groupIsOpen) {
                    orphans.add(0, span.start());
                }
                groupIsOpen = true;
            }
        }
        orphans.forEach(start -> rest.replace(start, start + "and".length(), "type"));
        return rest.toString();
    }

    private static List<Span> spans(String code) {
        List<Span> spans = new ArrayList<>();
        Matcher head = HEAD.matcher(code);
        Matcher end = END.matcher(code);
        int lastEnd = -1;
        while (head.find()) {
            boolean continues = head.group(1).equals("and");
            boolean handler = head.group(1).equals("exception") && followsCase(code, head.start());
            if (!handler && (!continues || head.start() == lastEnd) && end.find(head.end())) {
                spans.add(new Span(head.group(2), head.start(), end.start(), continues));
                lastEnd = end.start();
            }
        }
        return spans;
    }

    /** Whether the keyword starts a pattern of {@code match}, or a local exception. */
    private static boolean followsCase(String code, int keyword) {
        int end = keyword;
        while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
            end--;
        }
        return code.startsWith("|", end - 1) || code.startsWith("with", end - 4) || code.startsWith("let", end - 3);
    }
}
