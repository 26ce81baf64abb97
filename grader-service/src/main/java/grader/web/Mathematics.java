package grader.web;

import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Keeps TeX between dollars away from Markdown. It is sent as its source, which the browser typesets if it can. */
final class Mathematics implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension {
    static final class Formula extends CustomNode {
        private final String tex;
        private final boolean displayed;

        Formula(String tex, boolean displayed) {
            this.tex = tex;
            this.displayed = displayed;
        }
    }

    /** Holds one formula. */
    static final class Fenced extends CustomBlock {}

    private record Source(HtmlWriter html) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class, Fenced.class);
        }

        @Override
        public void render(Node node) {
            Formula formula = (Formula) (node instanceof Fenced ? node.getFirstChild() : node);
            html.tag("span", Map.of("class", formula.displayed ? "math displayed" : "math"));
            html.text(formula.tex.strip());
            html.tag("/span");
            if (node instanceof Fenced) {
                html.line();
            }
        }
    }

    @Override
    public void extend(Parser.Builder parser) {
        parser.customInlineContentParserFactory(new InlineFormulas()).customBlockParserFactory(FormulaBlock::start);
    }

    @Override
    public void extend(HtmlRenderer.Builder renderer) {
        renderer.nodeRendererFactory(context -> new Source(context.getWriter()));
    }
}
