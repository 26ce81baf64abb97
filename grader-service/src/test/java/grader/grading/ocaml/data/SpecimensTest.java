package grader.grading.ocaml.data;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.ocaml.Toplevel;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds of the values of any type. */
class SpecimensTest {
    private static final Scope SCOPE = Toplevel.library()
            .elaborate(
                    "type t = A | B of t * int | C of {inner : t list} and r = {n : float; mutable next : r option}",
                    new Budget(Limits.GRADING))
            .scope();

    @ParameterizedTest
    @ValueSource(strings = {"t", "r", "(string * char) array", "int ref option", "int -> bool -> t"})
    void areWrittenAsOcamlOfTheirTypeAndShrinkToAnEnd(String written) {
        Type type = SCOPE.type(written);
        Domain domain = Domains.ofArguments(List.of(type));
        List<Specimen> smallest = new Enumeration().smallest(domain, 30);
        assertThat(smallest).hasSizeGreaterThanOrEqualTo(10).doesNotHaveDuplicates();
        Sampler sampler = new Sampler(1);
        Shrinker shrinker = new Shrinker();
        for (int size = 0; size <= 20; size++) {
            Deque<Specimen> path = new ArrayDeque<>(List.of(sampler.arguments(domain, size)));
            String text = "Fun.id " + Notation.argument(path.getFirst().parts().get(0));
            Type found =
                    SCOPE.elaborate(text, new Budget(Limits.GRADING)).result().orElseThrow();
            assertThat(SCOPE.common(found, type)).as(text).isPresent();
            while (shrinker.offer(domain, path.getLast(), path::add)) {
                assertThat(path).hasSizeLessThan(200);
            }
            assertThat(path.getLast()).isEqualTo(smallest.get(0));
        }
    }
}
