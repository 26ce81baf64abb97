package grader.grading.state;

import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the places that a student lists, as in {@code x = 1, a = [2, ?]} or {@code {(rx, 1), (ry, 0)}}. */
public record StateReader(PlaceNames places) {
    private static final Text A_PLACE = new Text("one of the names {0}", "l'un des noms {0}");
    private static final Text TWICE = new Text("`{0}` is given twice", "`{0}` est donné deux fois");

    /** A label before the state is the statement or the instruction, which is short. */
    private static final int LONGEST_LABEL = 60;

    private static final int LONGEST_NAMED_ROW = 20;

    /** Reads a state that makes up all the tokens, or throws a {@link Fault}. */
    public Map<String, Datum> state(List<Token> tokens) {
        try {
            return named(new Tokens(tokens));
        } catch (Fault notNamed) {
            return inColumns(tokens).orElseThrow(() -> notNamed);
        }
    }

    /** Reads a line of a trace, where a label such as the step's number or text may come before the state. */
    public Map<String, Datum> line(List<Token> line) {
        try {
            return labelled(line);
        } catch (Fault fault) {
            try {
                return labelled(Asides.withoutRemark(line));
            } catch (Fault stillUnreadable) {
                throw fault;
            }
        }
    }

    private Map<String, Datum> labelled(List<Token> line) {
        Fault furthest = null;
        Tokens tokens = new Tokens(line);
        for (int start = 0; start < Math.min(line.size(), LONGEST_LABEL); start++) {
            if (furthest == null || (startsEntry(tokens, start) && isLabel(line.subList(0, start), tokens.at("{")))) {
                try {
                    tokens.reset(start);
                    return named(tokens);
                } catch (Fault fault) {
                    furthest = fault;
                }
            }
        }
        Fault fault = Objects.requireNonNull(furthest);
        return inColumns(line).orElseThrow(() -> fault);
    }

    /** Tokens with an equals sign are the garbled start of the state itself, unless they are set apart from it. */
    private static boolean isLabel(List<Token> tokens, boolean beforeBrace) {
        Token last = tokens.get(tokens.size() - 1);
        return beforeBrace
                || last.is(":")
                || last.is("|")
                || last.is("in")
                || last.is(";;")
                || last.is("->")
                || tokens.stream().noneMatch(token -> token.is("="));
    }

    private boolean startsEntry(Tokens tokens, int start) {
        tokens.reset(start);
        if (tokens.at("{")) {
            return true;
        }
        return places.find(tokens.peek().text()).isPresent() && isBinder(tokens.peek(1));
    }

    private static boolean isBinder(Token token) {
        return token.is("=") || token.is(":") || token.is("->") || token.is(":=");
    }

    private Map<String, Datum> named(Tokens tokens) {
        Map<String, Datum> state = new LinkedHashMap<>();
        int start = tokens.mark();
        boolean braced = tokens.accept("{");
        while (!tokens.atEnd() && !(braced && tokens.at("}"))) {
            entry(tokens, state);
            while (tokens.accept(",", ";", "|", ".", "and", "et")) {
                // Any run of separators is one.
            }
        }
        if (braced) {
            tokens.expect("}");
        }
        if (state.isEmpty() && !braced) {
            tokens.reset(start);
            throw noPlace(tokens);
        }
        tokens.expectEnd();
        return state;
    }

    private void entry(Tokens tokens, Map<String, Datum> state) {
        boolean paired = tokens.accept("(");
        tokens.accept("!");
        if (tokens.peek(1).kind() == Token.Kind.WORD) {
            tokens.accept("val");
        }
        if (isOtherEntry(tokens) && !paired) {
            tokens.reset(tokens.mark() + 2);
            reader(tokens).datum();
            return;
        }
        String name = places.find(tokens.peek().text()).orElseThrow(() -> noPlace(tokens));
        Position at = tokens.next().position();
        if (!tokens.accept(":", "->", ":=") && !(paired && tokens.accept(","))) {
            tokens.expect("=");
        }
        Datum content = content(tokens, state);
        if (paired) {
            tokens.expect(")");
        }
        if (state.put(name, content) != null) {
            throw new Fault(Fault.Kind.SYNTAX, at, TWICE.with(name));
        }
    }

    /** Reads what a place holds, which may name a variable among the {@code earlier} ones of its state. */
    Datum content(Tokens tokens, Map<String, Datum> earlier) {
        if (places.kind() == Stepwise.Places.REFERENCES) {
            tokens.accept(tokens.peek(1).kind() == Token.Kind.NUMBER ? "ref" : "&");
        }
        Asides.skipWorking(tokens);
        Datum content = reader(tokens).datum();
        return places.kind() == Stepwise.Places.VARIABLES ? spelledOut(content, earlier) : content;
    }

    private static Datum spelledOut(Datum content, Map<String, Datum> earlier) {
        if (content instanceof Datum.Sequence sequence) {
            return new Datum.Sequence(sequence.items().stream()
                    .map(item -> spelledOut(item, earlier))
                    .toList());
        }
        Datum named = content instanceof Datum.Word word ? earlier.getOrDefault(word.text(), content) : content;
        return isSmallRow(named) ? named : content;
    }

    /** Only these may be named, so that a short line cannot spell a huge value. */
    private static boolean isSmallRow(Datum datum) {
        return datum instanceof Datum.Sequence row
                && row.items().size() <= LONGEST_NAMED_ROW
                && row.items().stream().noneMatch(Datum.Sequence.class::isInstance);
    }

    /** Students also list what is not asked, such as {@code pc = 3} or {@code f = fun}. */
    private boolean isOtherEntry(Tokens tokens) {
        return tokens.peek().kind() == Token.Kind.WORD
                && tokens.peek(1).is("=")
                && places.find(tokens.peek().text()).isEmpty();
    }

    private Fault noPlace(Tokens tokens) {
        return tokens.expected(A_PLACE.with(Excerpt.of(String.join(", ", places.names()))));
    }

    private Optional<Map<String, Datum>> inColumns(List<Token> line) {
        return places.kind() == Stepwise.Places.STACKS ? new Columns(places.names()).read(line) : Optional.empty();
    }

    private DatumReader reader(Tokens tokens) {
        boolean pointsToPlaces = places.kind() == Stepwise.Places.REFERENCES;
        return new DatumReader(
                tokens, word -> pointsToPlaces ? places.find(word).orElse(word) : word);
    }
}
