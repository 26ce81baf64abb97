package grader.lang.ocaml.machine;

import static grader.lang.ocaml.machine.Primitive.binary;
import static grader.lang.ocaml.machine.Primitive.general;
import static grader.lang.ocaml.machine.Primitive.unary;

/** The primitives that work on values of any type. */
final class GenericPrimitives {
    private GenericPrimitives() {}

    static Primitive named(String name) {
        return switch (name) {
            case "identity" -> (arguments, at) -> arguments[0];
            case "ignore" -> unary((machine, value) -> Data.UNIT);
            case "first" -> (arguments, at) -> new Operand.Field(arguments[0], 0);
            case "second" -> (arguments, at) -> new Operand.Field(arguments[0], 1);
            case "ref" ->
                (arguments, at) -> new Operand.Build(cell -> new Block(0, cell), arguments, Census.weightOf(1));
            case ":=" -> (arguments, at) -> new Operand.Update(arguments[0], 0, arguments[1]);
            case "not" -> unary((machine, value) -> Data.of(!value.asBool()));
            case "%sequand" -> binary((machine, left, right) -> left.asBool() ? right : left);
            case "%sequor" -> binary((machine, left, right) -> left.asBool() ? left : right);
            case "=" -> binary((machine, left, right) -> Data.of(Comparison.of(left, right, false, machine) == 0));
            case "<>" -> binary((machine, left, right) -> Data.of(Comparison.of(left, right, false, machine) != 0));
            case "<" -> binary((machine, left, right) -> Data.of(Comparison.of(left, right, false, machine) == -1));
            case ">" -> binary((machine, left, right) -> Data.of(Comparison.of(left, right, false, machine) == 1));
            case "<=" ->
                binary((machine, left, right) -> {
                    int sign = Comparison.of(left, right, false, machine);
                    return Data.of(sign <= 0 && sign != Comparison.UNORDERED);
                });
            case ">=" -> binary((machine, left, right) -> Data.of(Comparison.of(left, right, false, machine) >= 0));
            case "compare" -> binary((machine, left, right) -> Data.of(Comparison.of(left, right, true, machine)));
            case "==" -> binary((machine, left, right) -> Data.of(identical(left, right)));
            case "!=" -> binary((machine, left, right) -> Data.of(!identical(left, right)));
            case "hash" -> unary((machine, value) -> Data.of(Hash.of(value, machine)));
            case "@" -> binary(GenericPrimitives::append);
            case "convert" -> general(Conversions::convert);
            case "describe" -> unary((machine, exception) -> machine.string(Spelling.exception(exception)));
            case Applications.RAISE ->
                unary((machine, exception) -> {
                    throw new Raise(exception);
                });
            default -> throw Primitive.unknown(name);
        };
    }

    private static boolean identical(Data left, Data right) {
        if (left instanceof Exn first && right instanceof Exn second && first.parts().length == 0) {
            return first.constructor == second.constructor;
        }
        return left == right
                || (left instanceof Int first && right instanceof Int second && first.value == second.value);
    }

    private static Data append(Machine machine, Data front, Data back) {
        Data[] start = {Data.UNIT, back};
        Data[] last = start;
        for (Data rest = front; rest instanceof Block cell; rest = cell.fields[1]) {
            machine.spend(1);
            machine.allocate(Census.HEADER + (2 * Census.POINTER));
            Data[] copy = {cell.fields[0], back};
            last[1] = new Block(0, copy);
            last = copy;
        }
        return start[1];
    }
}
