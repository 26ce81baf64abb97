package grader.lang.ocaml;

import grader.lang.ocaml.syntax.Parser;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.Optional;

/** The most general type of a program, and the scope in which a prediction of it is read. */
record OcamlTyping(Scope scope, Type type) implements Typing {
    @Override
    public Optional<Fault> error() {
        return Optional.empty();
    }

    @Override
    public String show() {
        return type.toString();
    }

    @Override
    public boolean admits(Tokens tokens) {
        String text = writtenType(tokens);
        try {
            return scope.admits(type, scope.type(text));
        } catch (Fault noSuchType) {
            return false;
        }
    }

    /** Whether a prediction can be read must not tell whether the program has a type, so only its syntax counts. */
    private static String writtenType(Tokens tokens) {
        // The toplevel answers `- : int` or `val f : int`.
        if ((tokens.at("-") && tokens.peek(1).is(":"))
                || (tokens.at("val") && tokens.peek(2).is(":"))) {
            tokens.reset(tokens.mark() + (tokens.at("-") ? 2 : 3));
        }
        StringBuilder text = new StringBuilder();
        for (Token token : tokens.rest()) {
            text.append(token.spaced() ? " " : "").append(token.text());
        }
        String written = text.toString().replace("'_", "'w");
        try {
            Parser.type(written, new Budget(Limits.GRADING));
            return written;
        } catch (Fault noType) {
            throw new Fault(noType.kind(), tokens.peek().position(), noType.reason());
        }
    }

    /** A program that has no type. */
    record Refused(Fault cause) implements Typing {
        @Override
        public Optional<Fault> error() {
            return Optional.of(cause);
        }

        @Override
        public String show() {
            throw cause;
        }

        @Override
        public boolean admits(Tokens tokens) {
            writtenType(tokens);
            return false;
        }
    }
}
