package grader.grading.routine;

import grader.lang.source.Text;
import grader.mips.image.Origin;
import grader.mips.isa.Register;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Knows the callees of one scenario by their addresses, checks their arguments and counts their calls. */
final class Callees {
    private static final Text UNEXPECTED =
            new Text("this calls `{0}`, which must not run here", "ceci appelle `{0}`, qui ne doit pas s'exécuter ici");
    private static final Text AGAIN = new Text(
            "this calls `{0}` once too often: it may run at most {1} time(s) here",
            "ceci appelle `{0}` une fois de trop : il doit s'exécuter ici au plus {1} fois");
    private static final Text ARGUMENT = new Text(
            "`{0}` is called with {1} in `{2}`, where it expects `{3}`{4}",
            "`{0}` est appelé avec {1} dans `{2}`, où il attend `{3}`{4}");
    private static final Text NOTHING_SET = new Text("nothing set", "rien de défini");
    private static final Text NEVER = new Text("`{0}` was never called", "`{0}` n'a jamais été appelé");
    private static final Text TOO_FEW =
            new Text("`{0}` was called {1} time(s) instead of {2}", "`{0}` a été appelé {1} fois au lieu de {2}");

    private final List<Callee> cases;
    private final int[] calls;
    private final Map<String, Integer> addresses;
    private final Map<Integer, String> names = new HashMap<>();

    Callees(Signature signature, Scenario scenario) {
        this.cases = scenario.callees();
        this.calls = new int[cases.size()];
        this.addresses = Outside.imports(signature);
        cases.forEach(callee -> addresses.putIfAbsent(callee.name(), Outside.callee(addresses.size())));
        addresses.forEach((name, address) -> names.put(address, name));
    }

    Map<String, Integer> addresses() {
        return addresses;
    }

    Optional<String> at(int address) {
        return Optional.ofNullable(names.get(address));
    }

    /** Counts a call, and gives the first case that its arguments match and that has calls left. */
    Callee called(String name, Witness witness, Origin call) {
        Failure refusal = null;
        long fewestWrong = Long.MAX_VALUE;
        boolean refusalIsOpen = false;
        for (int i = 0; i < cases.size(); i++) {
            Callee callee = cases.get(i);
            if (!callee.name().equals(name) || callee.mostCalls() == 0) {
                continue;
            }
            Optional<Failure> mismatch = mismatch(callee, witness, call);
            if (mismatch.isEmpty() && calls[i] < callee.mostCalls()) {
                calls[i]++;
                return callee;
            }
            // The case that was most likely meant explains the refusal.
            long wrong = wrongArguments(callee, witness);
            if (wrong < fewestWrong || (wrong == fewestWrong && calls[i] < callee.mostCalls() && !refusalIsOpen)) {
                fewestWrong = wrong;
                refusalIsOpen = calls[i] < callee.mostCalls();
                refusal = mismatch.orElseGet(
                        () -> new Failure(Mistake.WRONG_CALLS, call, AGAIN.with(name, callee.mostCalls())));
            }
        }
        cases.stream()
                .filter(callee -> callee.name().equals(name))
                .forEach(callee -> callee.given().forEach(witness::explainGarbage));
        throw refusal == null ? new Failure(Mistake.WRONG_CALLS, call, UNEXPECTED.with(name)) : refusal;
    }

    /** A clause about the first callee that has not run as often as it must. */
    Optional<Text> missing() {
        for (int i = 0; i < cases.size(); i++) {
            Callee callee = cases.get(i);
            if (calls[i] < callee.leastCalls()) {
                return Optional.of(
                        (calls[i] == 0 ? NEVER : TOO_FEW).with(callee.name(), calls[i], callee.leastCalls()));
            }
        }
        return Optional.empty();
    }

    private static long wrongArguments(Callee callee, Witness witness) {
        return callee.given().entrySet().stream()
                .filter(argument -> !witness.holds(argument.getKey(), argument.getValue()))
                .count();
    }

    private static Optional<Failure> mismatch(Callee callee, Witness witness, Origin call) {
        for (Map.Entry<Register, Word> argument : callee.given().entrySet()) {
            Register register = argument.getKey();
            Word wanted = argument.getValue();
            if (!witness.holds(register, wanted)) {
                Text held = witness.contents(register).orElse(NOTHING_SET);
                Text reason = ARGUMENT.with(callee.name(), held, register, wanted, witness.whereIs(wanted));
                return Optional.of(new Failure(Mistake.WRONG_ARGUMENT, call, reason));
            }
        }
        return Optional.empty();
    }
}
