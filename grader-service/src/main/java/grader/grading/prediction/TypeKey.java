package grader.grading.prediction;

import grader.grading.kind.Saying;
import grader.lang.program.Typing;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;

/** The types of a program, or that it has none. */
record TypeKey(Typing typing) implements Key {
    private static final Text TYPED = new Text("has type `{0}`", "a le type `{0}`");
    private static final Text ILL_TYPED = new Text("is ill-typed: {0}", "est mal typé : {0}");

    @Override
    public boolean accepts(List<Token> prediction) {
        return Saying.ILL_TYPED.isSaidBy(prediction)
                ? typing.error().isPresent()
                : typing.admits(new Tokens(withoutName(prediction)));
    }

    /** A signature is often written after what it is about, as in {@code f : int -> int}. */
    private static List<Token> withoutName(List<Token> prediction) {
        boolean named = prediction.size() > 2
                && prediction.get(0).kind() == Token.Kind.WORD
                && prediction.get(1).is(":");
        return named ? prediction.subList(2, prediction.size()) : prediction;
    }

    @Override
    public String model() {
        return typing.error().isPresent() ? "ill-typed" : typing.show();
    }

    @Override
    public Text truth() {
        return typing.error()
                .map(error -> ILL_TYPED.with(error.reason()))
                .orElseGet(() -> TYPED.with(Excerpt.of(typing.show())));
    }
}
