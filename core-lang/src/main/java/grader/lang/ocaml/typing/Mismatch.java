package grader.lang.ocaml.typing;

import grader.lang.source.Excerpt;
import grader.lang.source.Text;

/** Words the error of two types that should be one. */
final class Mismatch {
    static final Text EXPRESSION = new Text(
            "this expression has type `{0}`, but an expression of type `{1}` was expected",
            "cette expression a le type `{0}`, alors qu'on attend une expression de type `{1}`");
    static final Text PATTERN = new Text(
            "this pattern matches values of type `{0}`, but the values here have type `{1}`",
            "ce motif filtre des valeurs de type `{0}`, alors que les valeurs ont ici le type `{1}`");

    private static final Text CYCLE =
            new Text("{0}; a type would have to contain itself", "{0} ; un type devrait se contenir lui-même");
    private static final Text NUMBERS = new Text(
            "{0}; integers and floats have their own constants and operators (`1 + 2`, `1. +. 2.`)",
            "{0} ; entiers et flottants ont chacun leurs constantes et leurs opérateurs (`1 + 2`, `1. +. 2.`)");
    private static final Text ARGUMENT = new Text("{0}; is an argument missing?", "{0} ; manque-t-il un argument ?");
    private static final Text DEREFERENCE = new Text("{0}; is a `!` missing?", "{0} ; manque-t-il un `!` ?");
    private static final Text REDEFINED = new Text(
            "{0}; two different types have the same name, since one was defined twice",
            "{0} ; deux types distincts portent le même nom, car l'un a été défini deux fois");

    private Mismatch() {}

    static Text of(Text wording, Type actual, Type expected, boolean cyclic) {
        TypePrinter printer = new TypePrinter(false);
        String found = printer.print(actual);
        String wanted = printer.print(expected);
        Text reason = wording.with(Excerpt.of(found), Excerpt.of(wanted));
        if (cyclic) {
            return CYCLE.with(reason);
        }
        if (found.equals(wanted)) {
            return REDEFINED.with(reason);
        }
        if (isNumber(actual) && isNumber(expected)) {
            return NUMBERS.with(reason);
        }
        if (wording.equals(EXPRESSION) && found.endsWith(" -> " + wanted)) {
            return ARGUMENT.with(reason);
        }
        return wording.equals(EXPRESSION) && found.equals(wanted + " ref") ? DEREFERENCE.with(reason) : reason;
    }

    private static boolean isNumber(Type type) {
        Type head = Types.resolved(type);
        return Types.is(head, Predefined.INT.declaration()) || Types.is(head, Predefined.FLOAT.declaration());
    }
}
