package grader.lang.ocaml;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.machine.Transcript;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgainstOcamlTest {
    private static final List<String> MODULES = List.of(("Stdlib Array Bool Buffer Bytes Char Either Float Fun Hashtbl"
                    + " Int Lazy List Map Option Printexc Printf Queue Random Result Seq Set Stack String Sys")
            .split(" ", -1));
    /** In OCaml these take the formats of {@code Scanf} too. */
    private static final Set<String> WIDER_FORMATS = Set.of("string_of_format", "format_of_string");

    private static final Pattern DECLARED = Pattern.compile("(?m)^ *(?:val|external) +(\\w+|\\( *\\S+ *\\))");

    @ParameterizedTest
    @ValueSource(strings = {"control", "lists", "numbers", "tables"})
    void aProgramPrintsTheSame(String name, @TempDir Path folder) throws IOException, InterruptedException {
        try (InputStream file = Objects.requireNonNull(getClass().getResourceAsStream("programs/" + name + ".ml"))) {
            assertPrintsTheSame(new String(file.readAllBytes(), StandardCharsets.UTF_8), folder);
        }
    }

    @Test
    void effectsComeInTheSameOrder(@TempDir Path folder) throws IOException, InterruptedException {
        EffectfulTerms terms = new EffectfulTerms(2012);
        StringBuilder program = new StringBuilder(EffectfulTerms.PRELUDE);
        for (int i = 0; i < 400; i++) {
            program.append("let () = attempt (fun () -> ")
                    .append(terms.term(1 + (i % 3), false))
                    .append(")\n");
        }
        assertPrintsTheSame(program.toString(), folder);
    }

    /** A type that is too narrow would refuse a right answer, and one that is too wide would let in a wrong one. */
    @Test
    void eachStandardValueHasItsTypeOrIsUnsupported(@TempDir Path folder) throws IOException, InterruptedException {
        Path library = Path.of(RealOcaml.output(
                "#directory \"+compiler-libs\";;\n#load \"ocamlcommon.cma\";;\n"
                        + "print_string Config.standard_library",
                folder));
        String functors = "module Map = Map.Make (String) module Set = Set.Make (String);;\n";
        Scope scope =
                Toplevel.library().elaborate(functors, new Budget(Limits.RUN)).scope();
        StringBuilder claims = new StringBuilder(functors);
        for (String module : MODULES) {
            for (String name : namesIn(library.resolve(module.toLowerCase(Locale.ROOT) + ".mli"))) {
                String path = module + "." + name;
                typeOf(path, scope)
                        .filter(type -> !WIDER_FORMATS.contains(name))
                        .ifPresent(type -> claims.append(sameType(path, type)));
            }
        }
        assertThat(claims.toString().lines()).hasSizeGreaterThan(500);
        assertThat(RealOcaml.output(claims.toString(), folder)).isEmpty();
    }

    private static String sameType(String path, Type type) {
        String ours = "sig val x : " + type + " end";
        return "let _ = let module A = struct let x = " + path + " end in let module B : " + ours
                + " = A in let module C : module type of A = B in ();;\n";
    }

    private static List<String> namesIn(Path file) throws IOException {
        String code = Files.readString(file, StandardCharsets.ISO_8859_1)
                .replaceAll("(?s)\\(\\*.*?\\*\\)", "")
                .replaceAll("(?s)\nmodule (?!type S\\b)[^\n]*\\s+sig\\b.*?\\bend\\b", "");
        String own = file.endsWith("hashtbl.mli") ? code.replaceAll("(?s)module type S\\b.*?\\bend\\b", "") : code;
        return DECLARED.matcher(own).results().map(found -> found.group(1)).toList();
    }

    private static Optional<Type> typeOf(String path, Scope scope) {
        try {
            return scope.elaborate(path, new Budget(Limits.RUN)).result();
        } catch (Unsupported known) {
            return Optional.empty();
        }
    }

    private static void assertPrintsTheSame(String source, Path folder) throws IOException, InterruptedException {
        String expected = RealOcaml.output(source, folder);
        Transcript printed = new Transcript();
        assertThat(new OcamlLanguage().parse(source).runOn(printed, new Budget(Limits.RUN)))
                .hasValue(0);
        assertThat(printed.take()).isEqualTo(expected);
    }
}
