package grader.lang.lazy;

import grader.lang.lazy.compiler.Backend;
import grader.lang.lazy.compiler.Compiled;
import grader.lang.source.Budget;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;

/** Compiles lazy mini-ML to MIPS as the paper does: {@link Freezing}, then the {@link Backend} of a strict language. */
public final class MipsCompiler {
    private MipsCompiler() {}

    /** Throws a {@link Fault} for a program that is wrong, has no type, or is too large for the machine. */
    public static Compiled compile(String lazySource) {
        return compile(Parser.parse(Lexer.read(lazySource)));
    }

    static Compiled compile(Term program) {
        // The code never looks at a tag to check it, so without types it could print an address as a number.
        Inference.typeOf(program, new Budget(Limits.RUN));
        return Backend.compile(Freezing.transform(Resolver.resolve(program)), ValueWriter.MOST_ELEMENTS);
    }
}
