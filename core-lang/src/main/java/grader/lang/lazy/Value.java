package grader.lang.lazy;

import java.math.BigInteger;

/** What evaluation gives: a term in weak head normal form. */
sealed interface Value {
    record Int(BigInteger value) implements Value {}

    record Closure(Code.Lambda lambda, Environment environment) implements Value {}

    record Nil() implements Value {}

    record Cons(Thunk head, Thunk tail) implements Value {}
}
