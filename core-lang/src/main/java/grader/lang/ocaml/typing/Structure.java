package grader.lang.ocaml.typing;

import grader.lang.ocaml.syntax.ModuleTerm;
import org.jspecify.annotations.Nullable;

/** A module, compared by identity. */
final class Structure {
    /** A functor of the library, with the names that its body sees. */
    record Template(ModuleTerm.Functor functor, Env env, String origin) {}

    /** A functor and its argument. */
    record Application(Structure functor, Structure argument) {}

    final Env members;
    final @Nullable Template template;

    /** What made this module, if a functor did. */
    final @Nullable Application application;

    Structure(Env members, @Nullable Template template, @Nullable Application application) {
        this.members = members;
        this.template = template;
        this.application = application;
    }
}
