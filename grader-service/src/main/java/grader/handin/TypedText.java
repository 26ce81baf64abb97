package grader.handin;

import grader.exam.AnswerFile;
import grader.lang.source.Text;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The text that a student typed into an LMS's editor, from the HTML that it saves. */
final class TypedText implements NodeVisitor {
    private static final Set<String> BLOCKS = Set.of(
            "p", "div", "pre", "li", "ul", "ol", "tr", "table", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr");
    private static final Set<String> LISTS = Set.of("ul", "ol");
    private static final int DEEPEST_INDENT = 100;
    private static final Text PICTURE = new Text(
            "the typed answer holds a picture, which a person must look at",
            "la réponse saisie contient une image, qu’une personne doit regarder");

    private final StringBuilder text = new StringBuilder();
    private int openLists;
    private int openPreformatted;
    private boolean afterBreak = true;

    private TypedText() {}

    static boolean isHtml(String name) {
        return name.matches("(?is).*\\.html?");
    }

    static AnswerFile ofPage(AnswerFile page) {
        return page.problem().isPresent()
                ? page
                : of(page.name(), Jsoup.parse(page.text()).body());
    }

    /** Canvas puts the assignment's title and the student's name above the answer. */
    static AnswerFile belowTitle(AnswerFile page) {
        if (page.problem().isPresent()) {
            return page;
        }
        Element body = Jsoup.parse(page.text()).body();
        Optional.ofNullable(body.selectFirst("h1")).ifPresent(Element::remove);
        return of(page.name(), body);
    }

    private static AnswerFile of(String name, Element body) {
        if (body.selectFirst("img") != null && !body.hasText()) {
            return AnswerFile.unreadable(name, PICTURE);
        }
        TypedText typed = new TypedText();
        body.traverse(typed);
        return AnswerFile.of(name, typed.text.toString().replace('\u00A0', ' ').stripTrailing());
    }

    @Override
    public void head(Node node, int depth) {
        String tag = node.normalName();
        if (node instanceof TextNode words) {
            append(words.getWholeText());
        } else if (tag.equals("br")) {
            text.append('\n');
            afterBreak = true;
        } else if (tag.equals("td") || tag.equals("th")) {
            text.append(afterBreak ? "" : "\t");
        } else if (BLOCKS.contains(tag)) {
            endLine();
            openLists += LISTS.contains(tag) ? 1 : 0;
            openPreformatted += tag.equals("pre") ? 1 : 0;
            text.append(tag.equals("li") ? "  ".repeat(Math.min(Math.max(0, openLists - 1), DEEPEST_INDENT)) : "");
        }
    }

    @Override
    public void tail(Node node, int depth) {
        String tag = node.normalName();
        if (BLOCKS.contains(tag)) {
            endLine();
            openLists -= LISTS.contains(tag) ? 1 : 0;
            openPreformatted -= tag.equals("pre") ? 1 : 0;
        }
    }

    /** A newline beside a tag that ends a line only lays out the HTML. Elsewhere the student typed it. */
    private void append(String words) {
        String kept = words.replace("\r\n", "\n");
        if (afterBreak && openPreformatted == 0) {
            kept = kept.isBlank() && kept.contains("\n") ? "" : kept.replaceFirst("^[ \\t]*+\\n", "");
        }
        text.append(kept);
        afterBreak &= kept.isEmpty();
    }

    private void endLine() {
        if (!afterBreak && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
        afterBreak = true;
    }
}
