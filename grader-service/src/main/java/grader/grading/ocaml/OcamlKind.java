package grader.grading.ocaml;

import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.ocaml.answer.Reader;
import grader.grading.ocaml.suite.Suite;
import java.util.Set;

/** The student writes OCaml functions, which are tested against a reference or a property. */
public final class OcamlKind implements Kind {
    @Override
    public String name() {
        return "ocaml-function";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Suite.KEYS;
    }

    @Override
    public String example() {
        return "ocaml-search-trees";
    }

    @Override
    public Question pose(Setting setting) {
        Suite suite = Suite.read(setting);
        return new OcamlQuestion(suite, new Reader(suite.base(), suite.sources().prelude()));
    }
}
