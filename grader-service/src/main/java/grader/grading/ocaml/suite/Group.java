package grader.grading.ocaml.suite;

import grader.grading.ocaml.run.Callable;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/**
 * One check of a function: inputs, and what must hold of each.
 *
 * @param filter which inputs belong to it
 * @param shared whether each input earns its share, and not only all of them together
 */
public record Group(
        Text name,
        int weight,
        Optional<Callable> filter,
        Optional<Callable> property,
        boolean shared,
        List<Example> examples) {}
