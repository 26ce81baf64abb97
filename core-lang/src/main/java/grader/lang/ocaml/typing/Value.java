package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Expr;

/**
 * A named value.
 *
 * @param name as a program would write it in its scope, such as {@code f} or {@code M.f}
 * @param type its type scheme
 * @param code an {@link Expr.Var}, or an {@link Expr.External}; its position is that of the definition
 */
public record Value(String name, Type type, Expr code) {}
