package grader.mips.machine;

import static grader.mips.image.Addresses.show;

import grader.mips.image.Message;
import grader.mips.image.Origin;
import grader.mips.machine.Trap.Kind;
import java.util.Locale;

/** Each trap's explanation, with its likely cause. */
final class Traps {
    private static final int NEAR_ZERO = 0x10000;
    private static final int FIRST_DEVICE = 0xffff0000;

    /** Above it, an address is more likely a small negative integer. */
    private static final int LAST_DEVICE = 0xffff80ff;

    private static final Message OVERFLOW = new Message(
            "arithmetic overflow in %s %s %s; `addu`, `addiu` and `subu` wrap around instead",
            "débordement arithmétique dans %s %s %s ; `addu`, `addiu` et `subu` calculent modulo 2³²");
    private static final Message UNALIGNED = new Message(
            "the address %1$s is not a multiple of %2$s; is an index not multiplied by %2$s, or an `.align` missing?",
            "l'adresse %1$s n'est pas un multiple de %2$s ; un indice n'est-il pas multiplié par %2$s, ou manque-t-il"
                    + " un `.align` ?");
    private static final Message NOT_A_POINTER = new Message(
            "there is no memory at %s; is an integer, or a register that was never set, used as an address?",
            "il n'y a pas de mémoire en %s ; un entier, ou un registre jamais initialisé, sert-il d'adresse ?");
    private static final Message DEVICE = new Message(
            "there is no memory at %s: SPIM and MARS map devices there, but here input and output go through syscalls",
            "il n'y a pas de mémoire en %s : SPIM et MARS y placent des périphériques, mais ici les entrées et les"
                    + " sorties passent par des appels système");
    private static final Message UNMAPPED = new Message(
            "there is no memory at %s, which is neither data, heap nor stack",
            "il n'y a pas de mémoire en %s, qui n'est ni dans les données, ni dans le tas, ni dans la pile");
    private static final Message IN_TEXT = new Message(
            "%s is in the program's code, which cannot be written; is a `.data` missing?",
            "%s est dans le code du programme, qui n'est pas modifiable ; manque-t-il un `.data` ?");
    private static final Message BAD_JUMP =
            new Message("jump to %s, where there is no instruction", "saut en %s, où il n'y a pas d'instruction");
    private static final Message DIVISION = new Message("division by zero", "division par zéro");
    private static final Message BREAK = new Message("`%s` stopped the program", "`%s` a arrêté le programme");
    private static final Message UNKNOWN_SYSCALL = new Message(
            "there is no syscall %s; its number goes in `$v0`",
            "l'appel système %s n'existe pas ; son numéro se met dans `$v0`");
    private static final Message DIALOG = new Message(
            "syscall %s opens a dialog, and there is only a console here",
            "l'appel système %s ouvre une boîte de dialogue, et il n'y a ici qu'une console");
    private static final Message BAD_ARGUMENT =
            new Message("syscall %s cannot take %s", "l'appel système %s n'accepte pas %s");
    private static final Message STEPS = new Message("more than %s instructions", "plus de %s instructions");
    private static final Message CYCLES = new Message("more than %s cycles", "plus de %s cycles");
    private static final Message LOOPING = new Message("%s, in a loop over %s", "%s, dans une boucle sur %s");
    private static final Message MEMORY =
            new Message("more than %s bytes of data and heap", "plus de %s octets de données et de tas");
    private static final Message STACK = new Message(
            "more than %s bytes of stack; does a recursion never end?",
            "plus de %s octets de pile ; une récursion est-elle sans fin ?");
    private static final Message OUTPUT = new Message("more than %s bytes of output", "plus de %s octets affichés");

    private Traps() {}

    static Trap overflow(int left, String operator, int right) {
        return new Trap(Kind.OVERFLOW, OVERFLOW.with(left, operator, right));
    }

    static Trap unaligned(int address, int size) {
        return new Trap(Kind.UNALIGNED, UNALIGNED.with(show(address), size));
    }

    static Trap unmapped(int address) {
        if (address >= FIRST_DEVICE && address <= LAST_DEVICE) {
            return new Trap(Kind.BAD_ADDRESS, DEVICE.with(show(address)));
        }
        boolean small = address > -NEAR_ZERO && address < NEAR_ZERO;
        return new Trap(Kind.BAD_ADDRESS, (small ? NOT_A_POINTER : UNMAPPED).with(show(address)));
    }

    static Trap writesText(int address) {
        return new Trap(Kind.BAD_ADDRESS, IN_TEXT.with(show(address)));
    }

    static Trap badJump(int address) {
        return new Trap(Kind.BAD_JUMP, BAD_JUMP.with(show(address)));
    }

    /** Assemblers guard a three-operand division with a {@code break}, which then has the division's origin. */
    static Trap stopped(Origin origin) {
        String statement = origin.statement().toLowerCase(Locale.ROOT);
        boolean divides = statement.startsWith("div") || statement.startsWith("rem");
        return new Trap(Kind.BREAK, divides ? DIVISION : BREAK.with(origin.statement()));
    }

    static Trap unknownSyscall(int number) {
        return new Trap(Kind.BAD_SYSCALL, (number >= 50 && number <= 59 ? DIALOG : UNKNOWN_SYSCALL).with(number));
    }

    static Trap badArgument(int syscall, int argument) {
        return new Trap(Kind.BAD_SYSCALL, BAD_ARGUMENT.with(syscall, argument));
    }

    static Trap steps(long limit) {
        return new Trap(Kind.STEP_LIMIT, STEPS.with(limit));
    }

    static Trap cycles(long limit) {
        return new Trap(Kind.CYCLE_LIMIT, CYCLES.with(limit));
    }

    static Trap inLoop(Trap limit, Message lines) {
        return new Trap(limit.kind(), LOOPING.with(limit.reason(), lines));
    }

    static Trap memory(int limit) {
        return new Trap(Kind.MEMORY_LIMIT, MEMORY.with(limit));
    }

    static Trap stack(int limit) {
        return new Trap(Kind.STACK_LIMIT, STACK.with(limit));
    }

    static Trap output(int limit) {
        return new Trap(Kind.OUTPUT_LIMIT, OUTPUT.with(limit));
    }
}
