package grader.grading.signanalysis;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.grading.kind.ShortExample;
import grader.grading.signtext.Asides;
import grader.grading.signtext.Credit;
import grader.grading.signtext.SignMistake;
import grader.lang.sign.Analysis;
import grader.lang.sign.FixedPoint;
import grader.lang.sign.Referee;
import grader.lang.sign.Sign;
import grader.lang.sign.SignProgram;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs of one program's functions, with a check for each function. */
final class SignAnalysisQuestion implements Question {
    private static final Text INSTRUCTIONS = new Text(
            "Write one function a line, as `name: sign`. The signs are `Bot`, `Neg`, `Zero`, `Pos` and `Top`."
                    + " A sign that is true but coarser than the analysis finds earns half.",
            "Écrivez une fonction par ligne, sous la forme `nom: signe`. Les signes sont `Bot`, `Neg`, `Zero`, `Pos`"
                    + " et `Top`. Un signe vrai mais moins précis que celui de l'analyse rapporte la moitié.");
    private static final Text BASIC_RULES = new Text(
            "In this analysis the argument is `Top`, and `ifzero` joins both its branches.",
            "Dans cette analyse, l'argument est `Top` et `ifzero` réunit ses deux branches.");
    private static final Text BRANCH_RULES = new Text(
            "In this analysis the argument is `Top`, and `ifzero` drops a branch that its condition's sign rules out.",
            "Dans cette analyse, l'argument est `Top` et `ifzero` écarte une branche que le signe de sa condition"
                    + " exclut.");
    private static final Text ARGUMENT_RULES = new Text(
            "This analysis takes a `Neg`, a `Zero` and a `Pos` argument in turn, and `ifzero` drops a branch that its"
                    + " condition's sign rules out. Give the join of the three results.",
            "Cette analyse considère tour à tour un argument `Neg`, `Zero` et `Pos`, et `ifzero` écarte une branche"
                    + " que le signe de sa condition exclut. Donnez la réunion des trois résultats.");
    private static final Text MISSING = new Text("No sign is given for `{0}`.", "Aucun signe n'est donné pour `{0}`.");
    private static final Text CONTRADICTORY = new Text(
            "`{0}` is given both {1} and {2}: keep one sign.",
            "`{0}` reçoit à la fois {1} et {2} : gardez un seul signe.");
    private static final Text IN_DOUBT = new Text(
            "It is not clear which sign is given for `{0}`. A person will mark it.",
            "Le signe donné pour `{0}` n'est pas clair. Une personne le notera.");
    private static final Text DEPENDS = new Text(
            "What Top earns depends on a sign that is not clear. A person will mark it.",
            "Ce que rapporte Top dépend d'un signe qui n'est pas clair. Une personne le notera.");
    private static final Text UNKNOWN =
            new Text("The program has no function `{0}`.", "Le programme n'a pas de fonction `{0}`.");
    private static final Text SUGGESTION = new Text("Did you mean `{0}`?", "Vouliez-vous dire `{0}` ?");

    private final List<String> functions;
    private final FunctionNames names;
    private final Analysis analysis;
    private final FixedPoint reference;
    private final ClaimMarker marker;

    SignAnalysisQuestion(SignProgram program, Analysis analysis) {
        this.functions = program.functions();
        this.names = new FunctionNames(functions);
        this.analysis = analysis;
        this.reference = program.signs(analysis, new Budget(Limits.GRADING));
        this.marker = new ClaimMarker(reference, new Referee(program, new Budget(Limits.GRADING)));
    }

    @Override
    public List<Mark> mark(String answer) {
        Reading reading = ClaimReader.read(answer, names);
        Map<String, List<Claim>> claims = claimsByFunction(reading);
        Map<String, Integer> doubts = new HashMap<>();
        for (String function : functions) {
            lineOfDoubt(function, claims.getOrDefault(function, List.of()), reading, answer)
                    .ifPresent(line -> doubts.put(function, line));
        }
        if (reading.claims().isEmpty() && doubts.isEmpty()) {
            throw whyUnreadable(reading, answer);
        }
        claims.keySet().removeAll(doubts.keySet());
        // A function with two signs earns nothing, so it must not rescue an answer that is otherwise all Top.
        boolean topThroughout = claims.values().stream()
                .filter(about -> contradiction(about).isEmpty())
                .allMatch(about -> about.get(0).sign() == Sign.TOP);

        List<Reading.Garbled> garbled = new ArrayList<>(reading.garbled());
        List<Mark> marks = new ArrayList<>();
        for (String function : functions) {
            List<Claim> about = claims.get(function);
            Integer doubt = doubts.get(function);
            if (doubt != null) {
                marks.add(Mark.needsReview(Text.of(function), Credit.FULL, IN_DOUBT.with(function))
                        .atLine(doubt));
            } else if (about == null) {
                marks.add(unanswered(function, garbled));
            } else {
                Mark mark = answered(function, about, topThroughout);
                boolean depends = !doubts.isEmpty() && SignMistake.TOP_THROUGHOUT.equals(mark.mistake());
                marks.add(depends ? Mark.needsReview(mark.name(), Credit.FULL, DEPENDS) : mark);
            }
        }
        Stream<Token> unknownNames =
                reading.claims().stream().map(Claim::name).distinct().filter(name -> !names.has(name));
        marks.addAll(Asides.about(unknownNames, this::unknownFunction));
        marks.addAll(Asides.about(garbled.stream().map(Reading.Garbled::fault), Asides::unreadable));
        return marks;
    }

    /** The first fault in a claim about a function says more than one in a heading does. */
    private static Fault whyUnreadable(Reading reading, String answer) {
        return reading.garbled().stream()
                .min(Comparator.comparing(garbled -> garbled.function().isEmpty()))
                .map(Reading.Garbled::fault)
                .orElseGet(() -> Lexer.read(answer).expected(ClaimReader.A_CLAIM));
    }

    /** Where text that is no clean claim leaves the function's sign in doubt, if it does. */
    private Optional<Integer> lineOfDoubt(String function, List<Claim> about, Reading reading, String answer) {
        Stream<Reading.Mention> mentions =
                reading.mentions().stream().filter(mention -> mention.function().equals(function));
        if (about.isEmpty()) {
            return mentions.filter(mention -> marker.isTrue(function, mention.sign()))
                    .map(Reading.Mention::line)
                    .findFirst();
        }
        Claim first = about.get(0);
        int last = about.get(about.size() - 1).name().line();
        // A label, such as "Result" or "Correction", may say which of two signs is meant.
        if (contradiction(about).isPresent()
                && (about.stream().anyMatch(Claim::salvaged)
                        || hasLabel(reading, answer, first.name().line(), last))) {
            return Optional.of(last);
        }
        return mentions.filter(mention -> mention.offered() && mention.sign() != first.sign())
                .map(Reading.Mention::line)
                .findFirst();
    }

    private static boolean hasLabel(Reading reading, String answer, int from, int to) {
        // The lexer drops a Markdown heading as a comment.
        boolean heading = answer.lines()
                .limit(to)
                .skip(from)
                .anyMatch(line -> line.strip().startsWith("#"));
        return heading
                || reading.garbled().stream()
                        .filter(garbled -> garbled.function().isEmpty())
                        .map(garbled -> garbled.fault().position().line())
                        .anyMatch(line -> from <= line && line <= to);
    }

    private Map<String, List<Claim>> claimsByFunction(Reading reading) {
        Map<String, List<Claim>> claims = new HashMap<>();
        for (Claim claim : reading.claims()) {
            names.find(claim.name())
                    .ifPresent(function -> claims.computeIfAbsent(function, unused -> new ArrayList<>())
                            .add(claim));
        }
        return claims;
    }

    private static Optional<Claim> contradiction(List<Claim> about) {
        Sign first = about.get(0).sign();
        return about.stream().filter(claim -> claim.sign() != first).findFirst();
    }

    private Mark answered(String function, List<Claim> about, boolean topThroughout) {
        Claim first = about.get(0);
        Optional<Claim> other = contradiction(about);
        if (other.isPresent()) {
            Text message =
                    CONTRADICTORY.with(function, first.sign(), other.get().sign());
            return Mark.wrong(Text.of(function), Credit.FULL, SignMistake.CONTRADICTORY, message)
                    .atLine(other.get().name().line());
        }
        return marker.mark(function, first.sign(), topThroughout)
                .atLine(first.name().line());
    }

    /** Takes the function's own fault, if it has one, out of those that are left to report. */
    private static Mark unanswered(String function, List<Reading.Garbled> unreported) {
        for (int at = 0; at < unreported.size(); at++) {
            if (unreported.get(at).function().equals(Optional.of(function))) {
                return Mark.unreadable(
                        Text.of(function), Credit.FULL, unreported.remove(at).fault());
            }
        }
        return Mark.wrong(Text.of(function), Credit.FULL, SignMistake.MISSING, MISSING.with(function));
    }

    private Mark unknownFunction(Token name) {
        String typed = Excerpt.of(name.text());
        Text unknown = UNKNOWN.with(typed);
        Text message = Spelling.nearest(typed, functions)
                .map(near -> unknown.then(SUGGESTION.with(near)))
                .orElse(unknown);
        return Mark.wrong(Text.of(typed), 0, SignMistake.UNKNOWN_FUNCTION, message)
                .atLine(name.line());
    }

    @Override
    public Text instructions() {
        Text instructions = INSTRUCTIONS.then(
                switch (analysis) {
                    case BASIC -> BASIC_RULES;
                    case BRANCH -> BRANCH_RULES;
                    case ARGUMENT -> ARGUMENT_RULES;
                });
        return ShortExample.after(instructions, "five: Pos\nidentity: Top");
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(
                linePerFunction(function -> reference.signOf(function).toString()));
    }

    @Override
    public String starter() {
        return linePerFunction(function -> "");
    }

    @Override
    public int difficulty() {
        return reference.rounds();
    }

    private String linePerFunction(UnaryOperator<String> sign) {
        return functions.stream()
                .map(function -> function + ": " + sign.apply(function) + "\n")
                .collect(Collectors.joining());
    }
}
