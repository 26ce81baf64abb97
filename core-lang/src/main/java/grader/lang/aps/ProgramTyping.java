package grader.lang.aps;

import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Parser;
import grader.lang.aps.syntax.Printer;
import grader.lang.aps.syntax.Type;
import grader.lang.aps.typing.Checker;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The judgement PROG: a program has the type {@code void}, or none. */
record ProgramTyping(Optional<Fault> error) implements Typing {
    private static final Set<String> WELL_TYPED =
            Set.of("void", "well typed", "welltyped", "bien type", "bien typee", "typable");

    static Typing of(List<Command> program, Budget budget) {
        try {
            Checker.check(program, budget);
            return new ProgramTyping(Optional.empty());
        } catch (Fault fault) {
            if (fault.kind() == Fault.Kind.LIMIT) {
                throw fault;
            }
            return new ProgramTyping(Optional.of(fault));
        }
    }

    @Override
    public String show() {
        return Printer.show(Type.Base.VOID);
    }

    @Override
    public boolean admits(Tokens type) {
        String words = type.rest().stream()
                .filter(token -> !token.is("-") && !token.is("."))
                .map(Token::folded)
                .collect(Collectors.joining(" "));
        boolean saysVoid = WELL_TYPED.contains(words) || Parser.type(type) == Type.Base.VOID;
        return saysVoid && error.isEmpty();
    }
}
