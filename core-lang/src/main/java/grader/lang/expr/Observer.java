package grader.lang.expr;

/** Is told of each binding that an {@link Evaluator} makes. */
interface Observer {
    Observer NONE = new Observer() {};

    default void computed(Declaration.Val value, Memory memory) {}

    default void bound(Expression.Let let, Memory memory) {}

    /** The depth is that of the scope that ends when the call returns. */
    default void called(Expression.Call call, Declaration.Def function, int depth, Memory memory) {}

    default void scopeEnds(int depth) {}
}
