package grader.grading.derivation;

import grader.grading.kind.Mark;
import grader.grading.kind.Question;
import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** A goal, and one derivation of it. */
record DerivationQuestion(RuleSystem system, Goal goal, Derivation key) implements Question {
    /** In steps of a search, where auxiliary judgements count too. */
    static final int DEEPEST_SEARCH = 200;

    private static final Limits LIMITS = Limits.GRADING.withSteps(10_000_000);

    private static final Text ANSWER = new Text("Derivation", "Dérivation");
    private static final Text TOO_HARD = new Text(
            "Judging this tree passes a limit ({0}), so a person will mark it.",
            "L'examen de cet arbre dépasse une limite ({0}) : une personne le corrigera.");
    private static final Text BARS = new Text(
            "This tree seems to be drawn with bars, so a person will mark it. An indented outline is marked at once.",
            "Cet arbre semble tracé avec des barres : une personne le corrigera. Un plan indenté est corrigé aussitôt.");
    private static final Text INSTRUCTIONS = new Text("""
            Derive this judgement. A `?` stands for what you must find.

            ```
            {0}
            ```

            Write one judgement a line, and indent its premises beneath it. For example, with other rules:

            ```
            ∅ ⊢ let a = 1 in a : int   [LET]
              ∅ ⊢ 1 : int
              Γ1 ⊢ a : int   [VAR]
            where Γ1 = a : int
            ```

            You may type `|-` for `⊢`, and leave out the names of rules, side conditions, and an environment that you
            have already written. These are the rules. One with a double bar makes no node: write its premises only.

            ```
            {1}
            ```""", """
            Dérivez ce jugement. Un `?` tient la place de ce que vous devez trouver.

            ```
            {0}
            ```

            Écrivez un jugement par ligne, et ses prémisses en retrait au-dessous. Par exemple, avec d'autres règles :

            ```
            ∅ ⊢ let a = 1 in a : int   [LET]
              ∅ ⊢ 1 : int
              Γ1 ⊢ a : int   [VAR]
            où Γ1 = a : int
            ```

            Vous pouvez taper `|-` pour `⊢`, et omettre le nom des règles, les conditions, et un environnement déjà
            écrit. Voici les règles. Une règle à double barre ne donne pas de nœud : n'écrivez que ses prémisses.

            ```
            {1}
            ```""");

    @Override
    public List<Mark> mark(String answer) {
        Outline outline = new OutlineReader(system, goal, new Budget(LIMITS)).read(answer, goal.abbreviations());
        Solver solver = new Solver(system, DEEPEST_SEARCH, new Budget(LIMITS));
        Forms forms = new Forms(system.grammar());
        List<Term.Node> nodes = key.all().stream().map(Derivation::judgement).toList();
        try {
            Context context =
                    new Context(system, solver, new Elisions(solver, goal, outline), nodes, new LinkedHashSet<>());
            Marker marker = new Marker(context, goal, outline);
            Place root = marker.mark();
            if (!root.isWhole() && Margin.hasBars(answer)) {
                return List.of(Mark.needsReview(ANSWER, 1, BARS));
            }
            return new Report(forms, nodes.size(), outline).of(root, marker.beside());
        } catch (Fault limit) {
            return List.of(Mark.needsReview(ANSWER, 1, TOO_HARD.with(limit.reason())));
        }
    }

    @Override
    public Text instructions() {
        return INSTRUCTIONS.with(goal.text(), RuleSheet.of(system, goal.judgement()));
    }

    @Override
    public Optional<String> modelAnswer() {
        return Optional.of(OutlineWriter.write(key, goal));
    }
}
