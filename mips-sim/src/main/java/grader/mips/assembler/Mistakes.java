package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import grader.mips.image.Addresses;
import grader.mips.image.Message;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The explanation of each mistake in a statement's shape, a name, a directive or a macro, with its likely fix. */
final class Mistakes {
    private static final int LONGEST_QUOTE = 60;

    private Mistakes() {}

    /** A token among the arguments is quoted. */
    static Mistake of(Token at, String en, String fr, Object... arguments) {
        Object[] shown = arguments.clone();
        for (int i = 0; i < shown.length; i++) {
            if (shown[i] instanceof Token token) {
                shown[i] = quoted(written(token));
            }
        }
        return new Mistake(Problem.Kind.SYNTAX, at, new Message(en, fr).with(shown));
    }

    private static String written(Token token) {
        return switch (token.kind()) {
            case STRING -> '"' + token.text() + '"';
            case NAME -> Macro.asWritten(token.text());
            default -> token.text();
        };
    }

    static String quoted(String code) {
        String line = code.replace('\n', ' ');
        return "`" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + "`";
    }

    /** The end of a clause, which is empty when there is nothing to suggest. */
    static Message suggesting(Optional<String> meant) {
        return meant.map(name -> new Message("; did you mean %s?", " ; vouliez-vous écrire %s ?").with(quoted(name)))
                .orElse(new Message("", ""));
    }

    static Mistake beyond(Limit limit, Token at) {
        Message reason = switch (limit) {
            case SOURCE -> new Message("the text has more than %s characters", "le texte a plus de %s caractères");
            case INSTRUCTIONS ->
                new Message("the program has more than %s instructions", "le programme a plus de %s instructions");
            case DATA ->
                new Message(
                        "the static data take more than %s bytes; reserve less",
                        "les données statiques occupent plus de %s octets ; réservez-en moins");
            case MACRO_DEPTH ->
                new Message(
                        "macros are nested more than %s deep; does a macro use itself?",
                        "les macros s'imbriquent sur plus de %s niveaux ; une macro s'utilise-t-elle elle-même ?");
            case EQV_DEPTH ->
                new Message(
                        "`.eqv` names are nested more than %s deep; does one stand for itself?",
                        "les noms `.eqv` s'imbriquent sur plus de %s niveaux ; l'un se désigne-t-il lui-même ?");
            case EXPANSION ->
                new Message(
                        "macros and `.eqv` expand to more than %s tokens",
                        "les macros et les `.eqv` produisent plus de %s lexèmes");
            case NESTING ->
                new Message(
                        "an expression is nested more than %s deep",
                        "une expression s'imbrique sur plus de %s niveaux");
        };
        return new Mistake(Problem.Kind.LIMIT, at, reason.with(limit.most()));
    }

    static Mistake unexpected(Token token) {
        return switch (token.kind()) {
            case END -> of(token, "the statement stops too early", "l'instruction s'arrête trop tôt");
            case UNCLOSED_STRING ->
                of(token, "the string is not closed; add a `\"`", "la chaîne n'est pas fermée ; ajoutez un `\"`");
            case BAD_CHARACTER ->
                of(
                        token,
                        "single quotes hold one character, as in `'a'`; a string takes double quotes",
                        "les apostrophes entourent un seul caractère, comme `'a'` ; une chaîne prend des guillemets");
            case BAD_NUMBER ->
                of(
                        token,
                        "%s is not a number such as `12`, `0x1f` or `1.5`, and a label cannot start with a digit",
                        "%s n'est pas un nombre comme `12`, `0x1f` ou `1.5`, et une étiquette ne commence pas par un"
                                + " chiffre",
                        token);
            case PARAMETER ->
                of(token, "%s is not a parameter of a macro here", "%s n'est pas un paramètre de macro ici", token);
            case STRAY, DIVIDE ->
                of(
                        token,
                        "%s is not expected here; a comment starts with `#`",
                        "%s n'est pas attendu ici ; un commentaire commence par `#`",
                        token);
            default -> of(token, "%s is not expected here", "%s n'est pas attendu ici", token);
        };
    }

    static Mistake expected(Kind kind, Token found) {
        if (found.is(Kind.UNCLOSED_STRING) || found.is(Kind.BAD_CHARACTER) || found.is(Kind.BAD_NUMBER)) {
            return unexpected(found);
        }
        if (kind == Kind.REGISTER && found.is(Kind.NAME)) {
            return OperandMistakes.noRegister(found);
        }
        Message wanted = switch (kind) {
            case NAME -> new Message("a name", "un nom");
            case REGISTER -> new Message("a register", "un registre");
            case STRING -> new Message("a string between double quotes", "une chaîne entre guillemets");
            case CLOSE -> new Message("`)`", "`)`");
            case PARAMETER -> new Message("a parameter such as `%x`", "un paramètre comme `%x`");
            default -> new Message("a number", "un nombre");
        };
        return found.is(Kind.END)
                ? of(found, "%s is missing at the end", "il manque %s à la fin", wanted)
                : of(found, "%s is expected in place of %s", "il faut %s à la place de %s", wanted, found);
    }

    static Mistake noLabel(Token name, Collection<String> known) {
        String wanted = written(name);
        List<String> labels = known.stream().map(Macro::asWritten).toList();
        if (labels.contains(wanted)) {
            return of(
                    name,
                    "the label %s exists only inside its macro; define it outside",
                    "l'étiquette %s n'existe que dans sa macro ; définissez-la en dehors",
                    name);
        }
        Message hint = suggesting(Spelling.nearest(wanted, labels));
        return of(name, "there is no label %s%s", "il n'y a pas d'étiquette %s%s", name, hint);
    }

    static Mistake definedTwice(Token name, int firstLine) {
        return of(
                name,
                "%s is already defined on line %s; rename one of the two",
                "%s est déjà défini à la ligne %s ; renommez l'un des deux",
                name,
                firstLine);
    }

    static Mistake noInstruction(Token name, Collection<String> known) {
        Message hint = suggesting(Spelling.nearest(name.text(), known));
        return of(name, "there is no instruction %s%s", "il n'y a pas d'instruction %s%s", name, hint);
    }

    static Mistake colonMissing(Token name) {
        return of(
                name,
                "there is no instruction %s; if it is a label, a `:` must follow it",
                "il n'y a pas d'instruction %s ; si c'est une étiquette, il faut un `:` après elle",
                name);
    }

    static Mistake kernelOnly(Token name) {
        return of(
                name,
                "%s belongs to the kernel, and only user code runs here",
                "%s est réservé au noyau, et seul du code utilisateur s'exécute ici",
                name);
    }

    static Mistake noDirective(Token name, Optional<String> meant) {
        return of(name, "there is no directive %s%s", "il n'y a pas de directive %s%s", name, suggesting(meant));
    }

    static Mistake textMissing(Token name) {
        return of(
                name,
                "the instruction %s stands among the data; put `.text` before it",
                "l'instruction %s se trouve parmi les données ; mettez `.text` avant elle",
                name);
    }

    static Mistake dataMissing(Token name) {
        return of(
                name,
                "%s stands among the instructions; put `.data` before it",
                "%s se trouve parmi les instructions ; mettez `.data` avant",
                name);
    }

    static Mistake include(Token at) {
        return of(
                at,
                "`.include` cannot read files here; paste the file's text in its place",
                "`.include` ne peut pas lire de fichier ici ; collez le texte du fichier à sa place");
    }

    static Mistake badPlace(Token at, int address, int least, int most) {
        return of(
                at,
                "the address %s is not between %s and %s; leave it out",
                "l'adresse %s n'est pas entre %s et %s ; omettez-la",
                Addresses.show(address),
                Addresses.show(least),
                Addresses.show(most));
    }

    static Mistake empty() {
        return of(Token.START, "the program has no instruction", "le programme n'a aucune instruction");
    }

    static Mistake macroUnclosed(Token at) {
        return of(at, "this macro has no `.end_macro`", "cette macro n'a pas de `.end_macro`");
    }

    static Mistake macroUnopened(Token at) {
        return of(at, "%s has no `.macro` before it", "%s n'est précédé d'aucun `.macro`", at);
    }

    static Mistake macroArity(Token name, Set<Integer> arities, int given) {
        String counts = new TreeSet<>(arities).stream().map(String::valueOf).collect(Collectors.joining(" / "));
        return of(
                name,
                "the macro %s takes %s argument(s), not %s",
                "la macro %s prend %s argument(s), et non %s",
                name,
                counts,
                given);
    }
}
