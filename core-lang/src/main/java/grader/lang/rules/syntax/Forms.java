package grader.lang.rules.syntax;

import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the keywords, symbols and slots of a declaration. */
record Forms(Grammar grammar) {
    private static final Text A_SLOT = new Text("a metavariable of that form", "une métavariable de cette forme");

    /** A word that is no metavariable is a keyword. One between quotes, or stuck to {@code ⊢}, is not reserved. */
    List<Production.Item> items(Tokens tokens, String end) {
        List<Production.Item> items = new ArrayList<>();
        while (!tokens.atEnd() && !tokens.at(end)) {
            if (tokens.accept("\"")) {
                items.add(new Production.Literal(tokens.next().text()));
                tokens.expect("\"");
            } else {
                boolean stuck = tokens.peek(-1).is("⊢") && !tokens.peek().spaced();
                items.add(item(tokens.next(), stuck));
            }
        }
        return items;
    }

    private Production.Item item(Token token, boolean subscript) {
        Optional<Sort> sort = grammar.sortOf(token.text());
        if (sort.isPresent()) {
            return new Production.Slot(sort.get(), token.text());
        }
        if (token.kind() != Token.Kind.WORD) {
            return new Production.Literal(token.text());
        }
        String word = subscript && token.text().matches("_.+") ? token.text().substring(1) : token.text();
        (subscript ? grammar.subscripts : grammar.keywords).add(word);
        return new Production.Literal(word);
    }

    static int slotNamed(Tokens line, List<String> names) {
        if (!names.contains(line.peek().text())) {
            throw line.expected(A_SLOT);
        }
        return names.lastIndexOf(line.next().text());
    }
}
