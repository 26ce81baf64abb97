package grader.mips.check;

import grader.mips.check.Shadow.Garbage;
import grader.mips.image.Addresses;
import grader.mips.image.Message;
import grader.mips.image.Origin;
import org.jspecify.annotations.Nullable;

/** The words of each finding. */
final class Reasons {
    private static final int LONGEST_QUOTE = 60;

    private static final Message LINE = new Message("line %s (`%s`)", "la ligne %s (`%s`)");
    private static final Message NOT_RESTORED = new Message(
            "`%s` is not restored at this return: %s overwrites the caller's value%s; save it on the stack before, and"
                    + " load it back",
            "`%s` n'est pas restauré à ce retour : %s écrase la valeur de l'appelant%s ; sauvez-le avant sur la pile,"
                    + " puis rechargez-le");
    private static final Message LAST_SET = new Message(", and %s sets it last", ", et %s le modifie en dernier");
    private static final Message NOTHING = new Message("", "");
    private static final Message SP_LOW = new Message(
            "`$sp` is not restored at this return, but %s bytes too low: %s moves it%s",
            "`$sp` n'est pas restauré à ce retour, mais trop bas de %s octets : %s le déplace%s");
    private static final Message SP_HIGH = new Message(
            "`$sp` is not restored at this return, but %s bytes too high: %s moves it%s",
            "`$sp` n'est pas restauré à ce retour, mais trop haut de %s octets : %s le déplace%s");
    private static final Message RA_LOST = new Message(
            "this does not return to the caller: the call at %s overwrote `$ra`; save `$ra` on the stack before, and"
                    + " load it back",
            "ceci ne retourne pas à l'appelant : l'appel de %s a écrasé `$ra` ; sauvez `$ra` avant sur la pile, puis"
                    + " rechargez-le");
    private static final Message RA_WRONG = new Message(
            "this does not return to the caller: %s put something else than the return address in `$ra`",
            "ceci ne retourne pas à l'appelant : %s a mis dans `$ra` autre chose que l'adresse de retour");
    private static final Message RA_STALE = new Message(
            "this does not return to the caller: `$ra` does not hold the return address",
            "ceci ne retourne pas à l'appelant : `$ra` ne contient pas l'adresse de retour");
    private static final Message CLOBBERED = new Message(
            "`%s` is relied on after the call at %s, which may overwrite it%s; keep the value on the stack or in a"
                    + " saved register",
            "on compte sur `%s` après l'appel de %s, qui peut l'écraser%s ; gardez la valeur sur la pile ou dans un"
                    + " registre sauvegardé");
    private static final Message DOES = new Message(", and does at %s", ", et le fait à %s");
    private static final Message BELOW_STACK = new Message(
            "the word at %s lay below `$sp` during the call at %s, which may overwrite it; lower `$sp` to keep a word",
            "le mot en %s était sous `$sp` pendant l'appel de %s, qui peut l'écraser ; abaissez `$sp` pour garder un"
                    + " mot");
    private static final Message UNSET_REGISTER = new Message(
            "`%s` is uninitialised: it is read but was never set, and may hold anything",
            "`%s` n'est pas initialisé : il est lu sans avoir été écrit, et peut contenir n'importe quoi");
    private static final Message UNSET_MEMORY = new Message(
            "the word at %s is uninitialised: nothing was stored there for this routine; is the offset right?",
            "le mot en %s n'est pas initialisé : rien n'y a été rangé pour cette routine ; le décalage est-il bon ?");
    private static final Message UNWRITTEN_HEAP = new Message(
            "the word at %s is uninitialised: nothing was stored there since `sbrk` gave it%s",
            "le mot en %s n'est pas initialisé : rien n'y a été rangé depuis que `sbrk` l'a fourni%s");
    private static final Message AT = new Message(" at %s", " à %s");
    private static final Message USED =
            new Message("%s (the value is used at line %s)", "%s (la valeur sert ligne %s)");
    private static final Message OUTSIDE_BLOCK = new Message(
            "this writes at offset %s, outside the block of %s bytes that `sbrk` gave at %s",
            "ceci écrit au décalage %s, hors du bloc de %s octets que `sbrk` a fourni à %s");
    private static final Message OUTSIDE_HEAP = new Message(
            "this writes at %s, outside every block of the heap; new memory comes from `sbrk`",
            "ceci écrit en %s, hors de tout bloc du tas ; la mémoire neuve s'obtient par `sbrk`");
    private static final Message CALLER_FRAME = new Message(
            "this writes into the caller's frame, at offset %s from the `$sp` that the routine was given; %s",
            "ceci écrit dans le cadre de pile de l'appelant, au décalage %s du `$sp` reçu par la routine ; %s");
    private static final Message RESERVES =
            new Message("%s leaves it only %s bytes of its own", "%s ne lui laisse que %s octets à elle");
    private static final Message RESERVES_NOTHING =
            new Message("lower `$sp` first to make room", "abaissez d'abord `$sp` pour faire de la place");

    private Reasons() {}

    static Message notRestored(String register, Origin first, Origin last) {
        return NOT_RESTORED.with(register, line(first), lastSet(first, last));
    }

    static Message stackPointer(int change, Origin first, Origin last) {
        return (change < 0 ? SP_LOW : SP_HIGH).with(Math.abs((long) change), line(first), lastSet(first, last));
    }

    static Message wrongReturn(@Nullable Effect writer) {
        if (writer == null) {
            return RA_STALE;
        }
        return (writer.opcode.links() ? RA_LOST : RA_WRONG).with(line(writer.origin));
    }

    static Message garbage(Garbage garbage, Shadow.Read read, Origin use) {
        Message cause = garbage.call() == null ? NOTHING : line(garbage.call());
        Message reason = switch (garbage.kind()) {
            case CLOBBERED_REGISTER ->
                CLOBBERED.with(
                        Places.name(read.source()),
                        cause,
                        read.writer() == null ? NOTHING : DOES.with(line(read.writer())));
            case UNSET_REGISTER -> UNSET_REGISTER.with(Places.name(read.source()));
            case BELOW_STACK -> BELOW_STACK.with(Addresses.show(read.source()), cause);
            case UNWRITTEN_HEAP ->
                UNWRITTEN_HEAP.with(Addresses.show(read.source()), garbage.call() == null ? NOTHING : AT.with(cause));
            default -> UNSET_MEMORY.with(Addresses.show(read.source()));
        };
        return use.line() == read.origin().line() ? reason : USED.with(reason, use.line());
    }

    static Message outsideBlock(int address, Shadow.@Nullable Block block) {
        return block == null
                ? OUTSIDE_HEAP.with(Addresses.show(address))
                : OUTSIDE_BLOCK.with(address - block.start(), block.bytes(), line(block.origin()));
    }

    static Message callerFrame(int offset, int reserved, @Nullable Origin reserver) {
        return CALLER_FRAME.with(offset, reserver == null ? RESERVES_NOTHING : RESERVES.with(line(reserver), reserved));
    }

    private static Message lastSet(Origin first, Origin last) {
        return first.equals(last) ? NOTHING : LAST_SET.with(line(last));
    }

    private static Message line(Origin origin) {
        String statement = origin.statement().replaceAll("\\s+", " ");
        boolean fits = statement.length() <= LONGEST_QUOTE;
        return LINE.with(origin.line(), fits ? statement : statement.substring(0, LONGEST_QUOTE) + "…");
    }
}
