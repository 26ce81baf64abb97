package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the expressions whose types may be generalized in full, since they make nothing mutable. */
final class Expansiveness {
    private final Allowance allowance;
    private final Set<Expr> mutableRecords = Collections.newSetFromMap(new IdentityHashMap<>());

    Expansiveness(Allowance allowance) {
        this.allowance = allowance;
    }

    void markMutable(Expr record) {
        mutableRecords.add(record);
    }

    boolean isValue(Expr code) {
        allowance.spend(1);
        List<Expr> parts = parts(code);
        if (parts == null) {
            return false;
        }
        for (Expr part : parts) {
            if (!isValue(part)) {
                return false;
            }
        }
        return true;
    }

    /** The parts that must be values for this to be one; null when it never is. */
    private @Nullable List<Expr> parts(Expr code) {
        if (code instanceof Expr.Function
                || code instanceof Expr.Constant
                || code instanceof Expr.Var
                || code instanceof Expr.External
                || code instanceof Expr.FormatString) {
            return List.of();
        }
        if (code instanceof Expr.Tuple tuple) {
            return tuple.components();
        }
        if (code instanceof Expr.Construct construct) {
            return construct.arguments();
        }
        if (code instanceof Expr.ListOf list) {
            List<Expr> parts = new ArrayList<>(list.elements());
            parts.add(list.tail());
            return parts;
        }
        if (code instanceof Expr.RecordOf record) {
            return mutableRecords.contains(record) ? null : record.fields();
        }
        if (code instanceof Expr.ArrayOf array) {
            return array.elements().isEmpty() ? List.of() : null;
        }
        if (code instanceof Expr.GetField field) {
            return List.of(field.target());
        }
        return code instanceof Expr.Lazy lazy ? List.of(lazy.body()) : controlParts(code);
    }

    private static @Nullable List<Expr> controlParts(Expr code) {
        if (code instanceof Expr.Let let) {
            return List.of(let.bound(), let.body());
        }
        if (code instanceof Expr.LetRec let) {
            return List.of(let.body());
        }
        if (code instanceof Expr.If conditional) {
            return List.of(conditional.then(), conditional.otherwise());
        }
        if (code instanceof Expr.Sequence sequence) {
            return List.of(sequence.steps().get(sequence.steps().size() - 1));
        }
        if (code instanceof Expr.Assert assertion) {
            return List.of(assertion.condition());
        }
        if (code instanceof Expr.Match match && match.handlers().isEmpty()) {
            List<Expr> parts = new ArrayList<>(List.of(match.subject()));
            for (Expr.Case branch : match.cases()) {
                parts.add(branch.body());
                if (branch.guard() != null) {
                    parts.add(branch.guard());
                }
            }
            return parts;
        }
        return null;
    }
}
