package grader.lang.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Substitution;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Shorthands for the tests of the engine. */
final class Derive {
    private Derive() {}

    static RuleSystem resource(String name) {
        try (InputStream file = requireNonNull(Derive.class.getResourceAsStream(name + ".rules"))) {
            return RuleSystem.read(new String(file.readAllBytes(), UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static Term judgement(RuleSystem system, String text) {
        return system.parse(system.grammar().judgement(), text);
    }

    /** The last slot of each derivation of a judgement. */
    static List<Term> results(RuleSystem system, String text) {
        Search search = system.search(judgement(system, text), Integer.MAX_VALUE, new Budget(Limits.GRADING));
        List<Term> results = new ArrayList<>();
        while (search.next()) {
            List<Term> parts =
                    search.unifier().resolve(search.proofs().get(0).goal()).parts();
            results.add(parts.get(parts.size() - 1));
        }
        return results;
    }

    /** That the judgement with a blank at its end has this one result, up to bound names, or {@code none}. */
    static void assertGives(RuleSystem system, String start, String result) {
        Substitution names = new Substitution(system.grammar(), new Budget(Limits.GRADING));
        List<Term> expected = new ArrayList<>();
        if (!result.equals("none")) {
            Search search = new Search(
                    system.grammar(),
                    goal -> List.of(),
                    List.of(sameAs(judgement(system, start + " " + result))),
                    1,
                    new Budget(Limits.GRADING));
            assertThat(search.next()).isTrue();
            expected.add(names.canonical(search.unifier()
                    .resolve(search.proofs().get(0).goal().parts().get(0))));
        }
        assertThat(results(system, start + " _").stream().map(names::canonical).toList())
                .isEqualTo(expected);
    }

    /** A condition that computes the tables in a judgement's last slot. */
    private static Term sameAs(Term judgement) {
        Term last = judgement.parts().get(judgement.parts().size() - 1);
        return new Term.Call(Builtin.EQUAL, List.of(last, last));
    }
}
