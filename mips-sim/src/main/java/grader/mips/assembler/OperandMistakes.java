package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import grader.mips.image.Message;
import grader.mips.isa.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** The explanation of each mistake in an operand, with its likely fix. */
final class OperandMistakes {
    private OperandMistakes() {}

    /** Says the most likely cause of operands that fit no form. */
    static Mistake noForm(Token name, Mnemonic mnemonic, List<Argument> arguments) {
        for (Argument argument : arguments) {
            Token label = argument.label();
            if (label != null && looksLikeRegister(label)) {
                return noRegister(label);
            }
        }
        for (List<Slot> form : mnemonic.forms()) {
            int misfit = Slot.onlyMisfit(form, arguments);
            if (misfit >= 0) {
                Argument argument = arguments.get(misfit);
                if (form.get(misfit) == Slot.DOUBLE && argument.kind() == Argument.Kind.FLOAT_REGISTER) {
                    return oddRegister(argument.at());
                }
                return forms(argument.at(), mnemonic, otherMnemonic(mnemonic, argument));
            }
        }
        return forms(name, mnemonic, Optional.empty());
    }

    private static Optional<String> otherMnemonic(Mnemonic mnemonic, Argument misfit) {
        boolean isRegister = misfit.kind() == Argument.Kind.REGISTER;
        boolean isNumber = Slot.NUMBER.accepts(misfit);
        return Optional.ofNullable(
                switch (mnemonic.rule()) {
                    case LOAD_IMMEDIATE -> isRegister ? "move" : Slot.ADDRESS.accepts(misfit) ? "la" : null;
                    case MOVE -> isNumber ? "li" : null;
                    case LOAD_ADDRESS -> isRegister ? "move" : null;
                    case IMMEDIATE -> isRegister ? mnemonic.opcode().mnemonic() : null;
                    default -> null;
                });
    }

    private static Mistake forms(Token at, Mnemonic mnemonic, Optional<String> meant) {
        StringJoiner en = new StringJoiner(" or ");
        StringJoiner fr = new StringJoiner(" ou ");
        for (List<Slot> form : mnemonic.forms()) {
            Message example = Slot.example(mnemonic.name(), form);
            en.add(Mistakes.quoted(example.en()));
            fr.add(Mistakes.quoted(example.fr()));
        }
        return Mistakes.of(
                at,
                "the operands do not fit `%s`, which is written like %s%s",
                "les opérandes ne conviennent pas à `%s`, qui s'écrit comme %s%s",
                mnemonic.name(),
                new Message(en.toString(), fr.toString()),
                Mistakes.suggesting(meant));
    }

    static boolean looksLikeRegister(Token name) {
        String text = name.text();
        return text.startsWith("$")
                || Register.named("$" + text.toLowerCase(Locale.ROOT)).isPresent();
    }

    static Mistake noRegister(Token name) {
        List<String> registers = new ArrayList<>();
        for (Register register : Register.values()) {
            registers.add(register.toString());
        }
        // A letter typed for the digit that it looks like is the commonest slip.
        String spelt = (name.text().startsWith("$") ? "" : "$") + name.text().toLowerCase(Locale.ROOT);
        String withDigits = spelt.replace('o', '0').replace('l', '1');
        boolean exists = registers.contains(withDigits) || Registers.floating(withDigits) >= 0;
        Optional<String> meant = exists ? Optional.of(withDigits) : Spelling.nearest(spelt, registers);
        return Mistakes.of(
                name, "there is no register %s%s", "il n'y a pas de registre %s%s", name, Mistakes.suggesting(meant));
    }

    private static Mistake oddRegister(Token register) {
        return Mistakes.of(
                register,
                "a double needs an even register, such as `$f%s`",
                "un double demande un registre pair, comme `$f%s`",
                register.value() - 1);
    }

    static Mistake noNextRegister(Token register) {
        return Mistakes.of(
                register,
                "two registers in a row are needed, and %s is the last",
                "il faut deux registres consécutifs, et %s est le dernier",
                register);
    }

    static Mistake outOfRange(Token at, int value, int least, int most) {
        return Mistakes.of(at, "%s is not between %s and %s", "%s n'est pas entre %s et %s", value, least, most);
    }

    static Mistake divisionByZero(Token at) {
        return Mistakes.of(at, "this divides by zero", "ceci divise par zéro");
    }

    static Mistake productTooLarge(Token at) {
        return Mistakes.of(at, "this product does not fit in 32 bits", "ce produit ne tient pas sur 32 bits");
    }

    static Mistake labelArithmetic(Token at) {
        return Mistakes.of(
                at,
                "a label comes first, and can only have a number added or subtracted, as in `table+4`",
                "l'étiquette vient en premier, et on ne peut que lui ajouter ou retrancher un nombre, comme dans `table+4`");
    }

    static Mistake notInteger(Token real) {
        return Mistakes.of(
                real,
                "%s is not an integer; a real number goes in `.float` or `.double`",
                "%s n'est pas un entier ; un nombre réel se met dans `.float` ou `.double`",
                real);
    }

    static Mistake notConstant(Token name) {
        return Mistakes.of(
                name,
                "a number is needed, and %s is not a constant that `.eqv` or `=` defines above",
                "il faut un nombre, et %s n'est pas une constante définie plus haut par `.eqv` ou `=`",
                name);
    }

    static Mistake notCode(Token target) {
        return target.is(Kind.NAME)
                ? Mistakes.of(
                        target,
                        "%s is not the label of an instruction; is a `.text` missing before it?",
                        "%s n'est pas l'étiquette d'une instruction ; manque-t-il un `.text` avant elle ?",
                        target)
                : Mistakes.of(
                        target,
                        "%s is not the address of an instruction; write a label",
                        "%s n'est pas l'adresse d'une instruction ; écrivez une étiquette",
                        target);
    }

    static Mistake tooFar(Token target) {
        return Mistakes.of(
                target,
                "%s is too far for a branch; branch to a `j` that goes there",
                "%s est trop loin pour un branchement ; branchez vers un `j` qui y mène",
                target);
    }
}
