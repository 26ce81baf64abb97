package grader.lang.expr;

import grader.lang.program.StackSizes;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.vm.Model;
import grader.lang.vm.Opcode;
import java.util.List;
import java.util.function.Function;

/** Compiles a program: its values first, then {@code exit} and its functions. */
record ProgramCompiler(Resolved program, Scheme scheme) {
    /** The operands of {@code alloc_stack} do not change what the code around it needs. */
    private static final Translation.Frame ANY_FRAME = new Translation.Frame(0, 0);

    private static final Text NO_FUNCTIONS = new Text(
            "the machine `two-stacks` has no functions, and the program has nothing else",
            "la machine `two-stacks` n'a pas de fonctions, et le programme n'a rien d'autre");

    /** For a program that is well typed. */
    String compile() {
        boolean withFunctions = scheme.machine() != Model.TWO_STACKS;
        if (!withFunctions && program.values().isEmpty()) {
            throw new Fault(Fault.Kind.TYPE, program.subject().binder().at(), NO_FUNCTIONS);
        }
        Function<Expression.Call, Translation.Frame> frames =
                scheme.machine() == Model.FRAMES ? frames() : call -> ANY_FRAME;
        CodeWriter code = new CodeWriter();
        new Translation(scheme, code, frames).values(program.values());
        if (withFunctions && !program.functions().isEmpty()) {
            code.write(Opcode.EXIT);
            program.functions().forEach(function -> new Translation(scheme, code, frames).function(function));
        }
        return code.finish();
    }

    /** What the code of the values needs, calls not followed. */
    StackSizes sizesOfValues() {
        Translation translation = new Translation(scheme, new CodeWriter(), call -> ANY_FRAME);
        translation.values(program.values());
        return translation.sizes();
    }

    StackSizes sizesOf(Declaration.Def function) {
        return measure(function, new CodeWriter()).sizes();
    }

    private Translation measure(Declaration.Def function, CodeWriter scratch) {
        Translation translation = new Translation(scheme, scratch, call -> ANY_FRAME);
        translation.function(function);
        return translation;
    }

    /** A frame must suit every function that may take it over by tail calls. */
    private Function<Expression.Call, Translation.Frame> frames() {
        List<Declaration.Def> functions = program.functions();
        CallGraph tailCalls = new CallGraph(functions.size());
        CodeWriter scratch = new CodeWriter();
        int[] variables = new int[functions.size()];
        int[] results = new int[functions.size()];
        for (int index = 0; index < functions.size(); index++) {
            Translation measured = measure(functions.get(index), scratch);
            variables[index] =
                    functions.get(index).parameters().size() + measured.sizes().variables();
            results[index] = measured.sizes().results();
            for (int callee : measured.tailCallees()) {
                tailCalls.add(index, callee);
            }
        }
        int[] room = tailCalls.greatestReached(function -> variables[function]);
        int[] size = tailCalls.greatestReached(function -> variables[function] + results[function]);
        return call ->
                new Translation.Frame(room[call.function()] - call.arguments().size(), size[call.function()]);
    }
}
