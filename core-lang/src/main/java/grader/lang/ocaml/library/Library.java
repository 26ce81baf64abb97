package grader.lang.ocaml.library;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.machine.SharedValues;
import grader.lang.ocaml.typing.Elaboration;
import grader.lang.ocaml.typing.Scope;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/**
 * The library's scope and values, which all threads share. Its modules are typed in a fixed order, each in the scope
 * of the one before, and no further than is needed.
 */
public final class Library {
    public static final SharedValues VALUES = new SharedValues();

    private static final List<Part> MODULES = List.of(
            new Part("Raw__", SupportText.RAW),
            new Part("Buffer", PrintingText.BUFFER),
            new Part("Printf", PrintingText.PRINTF),
            new Part("Either", WrapperText.EITHER),
            new Part("Seq", ListText.SEQ),
            new Part("Both_lists__", SupportText.BOTH_LISTS),
            new Part("Sorting__", SupportText.SORTING),
            new Part("List", ListText.LIST),
            new Part("Char", StringText.CHAR),
            new Part("String", StringText.STRING),
            new Part("Array", ArrayText.ARRAY),
            new Part("Option", WrapperText.OPTION),
            new Part("Hashtbl", TableText.HASHTBL),
            new Part("Stack", TableText.STACK),
            new Part("Queue", TableText.QUEUE),
            new Part("Bytes", StringText.BYTES),
            new Part("Result", WrapperText.RESULT),
            new Part("Fun", WrapperText.FUN),
            new Part("Lazy", WrapperText.LAZY),
            new Part("Bool", NumberText.BOOL),
            new Part("Int", NumberText.INT),
            new Part("Float", NumberText.FLOAT),
            new Part("Random", NumberText.RANDOM),
            new Part("Sys", NumberText.SYS),
            new Part("Printexc", PrintingText.PRINTEXC),
            new Part("Tree__", TreeText.TREE),
            new Part("Map", FunctorText.MAP),
            new Part("Set", FunctorText.SET));

    /** {@code a.(i)} and {@code s.[i]} use modules without naming them. */
    private static final Pattern INDEXING = Pattern.compile("\\.\\s*+[(\\[]");

    /** The scope with no module, then with one, and so on. */
    private static final List<Scope> SCOPES = new CopyOnWriteArrayList<>();

    private record Part(String name, String text) {}

    private Library() {}

    /** The scope with every module. */
    public static Scope whole() {
        return withModules(MODULES.size());
    }

    /** A scope with at least the modules that a text may use. A short program starts sooner in it. */
    public static Scope enoughFor(String text) {
        String mentions = INDEXING.matcher(text).find() ? text + " String Array" : text;
        int count = MODULES.size();
        while (count > 0 && !mentions.contains(MODULES.get(count - 1).name())) {
            count--;
        }
        return withModules(count);
    }

    private static Scope withModules(int count) {
        if (SCOPES.size() <= count) {
            load(count);
        }
        return SCOPES.get(count);
    }

    private static synchronized void load(int count) {
        if (SCOPES.isEmpty()) {
            add(Scope.initial(MissingNames::has), "Stdlib", StdlibText.STDLIB);
        }
        while (SCOPES.size() <= count) {
            Part next = MODULES.get(SCOPES.size() - 1);
            add(
                    SCOPES.get(SCOPES.size() - 1),
                    next.name(),
                    "module " + next.name() + " = struct " + next.text() + "end");
        }
    }

    private static void add(Scope before, String name, String text) {
        try {
            Elaboration elaboration = before.elaborateLibrary(text, new Budget(Limits.RUN));
            VALUES.define(elaboration.items());
            SCOPES.add(elaboration.scope());
        } catch (Fault | Unsupported ours) {
            // As a fault, it would be taken for a student's.
            Text why = ours instanceof Fault fault ? fault.sentence() : ((Unsupported) ours).sentence();
            throw new IllegalStateException("The library's " + name + " is wrong. " + why.en(), ours);
        }
    }
}
