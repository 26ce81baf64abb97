package grader.grading.ocaml.suite;

import grader.exercise.Keys;
import grader.grading.kind.Setting;
import grader.grading.ocaml.answer.Context;
import grader.grading.ocaml.answer.Tables;
import grader.grading.ocaml.data.Domains;
import grader.lang.ocaml.Toplevel;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.typing.Elaboration;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Fault;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The author's OCaml files. An answer follows {@code base}; the reference and the tests branch off there, out of its reach.
 *
 * @param solved the context after the reference
 * @param tests the context after the tests
 */
public record Sources(
        String prelude,
        Optional<String> reference,
        Context base,
        List<Value> given,
        Context solved,
        List<Value> solutions,
        Context tests) {
    public static final String PRELUDE = "prelude";
    public static final String GIVEN = "given";
    public static final String REFERENCE = "reference";
    public static final String TESTS = "tests";

    /** What tests may use. The generator is Lehmer's, whose products fit 63 bits. */
    private static final String HARNESS = """
            type verdict = Pass | Half of string | Fail of string | Unsure of string
            type grader_verdict = verdict
            let grader_french = ref false
            let tr english french = if !grader_french then french else (english : string)
            let grader_seed = ref 1
            let random bound = grader_seed := !grader_seed * 48271 mod 2147483647; !grader_seed / 16 mod bound
            let one_of choices = List.nth choices (random (List.length choices))
            """;

    public static Sources read(Setting setting) {
        Context start = new Context(Toplevel.library(), List.of()).then(Tables.SUPPORT);
        Context prelude = start.then(file(setting, setting.keys(), PRELUDE, start));
        Elaboration given = file(setting, setting.keys(), GIVEN, prelude);
        Context base = prelude.then(given);
        Elaboration reference = file(setting, setting.keys(), REFERENCE, base);
        Context solved = base.then(reference);
        Context harness = solved.then(HARNESS);
        return new Sources(
                setting.keys().has(PRELUDE) ? setting.file(PRELUDE) : "",
                setting.keys().has(REFERENCE) ? Optional.of(setting.file(REFERENCE)) : Optional.empty(),
                base,
                given.values(),
                solved,
                reference.values(),
                harness.then(file(setting, setting.keys(), TESTS, harness)));
    }

    /** Elaborates the file that a key names, or nothing when the key is absent. */
    static Elaboration file(Setting setting, Keys keys, String key, Context context) {
        String text = keys.has(key) ? text(setting, keys, key) : "";
        return blaming(keys, key, () -> context.scope().elaborate(text, Context.budget()), true);
    }

    static String text(Setting setting, Keys keys, String key) {
        return new Setting(setting.files(), keys, Optional.empty()).file(key);
    }

    /** Reads OCaml of the author's, whose mistakes are those of a key. */
    static <T> T blaming(Keys keys, String key, Supplier<T> reading, boolean located) {
        try {
            return reading.get();
        } catch (Fault fault) {
            throw keys.broken(
                    key,
                    located
                            ? "is wrong. " + fault.sentence().en()
                            : "is wrong: " + fault.reason().en());
        } catch (Unsupported unsupported) {
            throw keys.broken(key, "cannot be run. " + (located ? unsupported.sentence() : unsupported.reason()).en());
        } catch (Domains.Untestable untestable) {
            throw keys.broken(key, "cannot be tested, since it has " + untestable.getMessage());
        }
    }
}
