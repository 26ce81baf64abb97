package grader.grading.prediction;

import grader.lang.source.Text;

/** What can be predicted of a program. */
enum Aspect {
    OUTPUT,
    VALUE,
    ENDING,
    FAILING_LINE,
    MEMORY,
    TYPE,
    VARIABLE_STACK,
    RESULT_STACK;

    /** Whether it is a fact about a run, and so depends on the strategy. */
    boolean needsRun() {
        return this != TYPE && this != VARIABLE_STACK && this != RESULT_STACK;
    }

    Text label() {
        return switch (this) {
            case OUTPUT -> new Text("output", "sortie");
            case VALUE -> new Text("value", "valeur");
            case ENDING -> new Text("ending", "fin");
            case FAILING_LINE -> new Text("line", "ligne");
            case MEMORY -> new Text("memory", "mémoire");
            case TYPE -> Text.of("type");
            case VARIABLE_STACK -> Text.of("sv");
            case RESULT_STACK -> Text.of("sr");
        };
    }

    Text howToWrite() {
        return switch (this) {
            case OUTPUT ->
                new Text(
                        "For the output, write the integers that are printed, in order, as in `7, 5`, or `nothing`.",
                        "Pour la sortie, écrivez dans l'ordre les entiers affichés, comme `7, 5`, ou `rien`.");
            case VALUE ->
                new Text(
                        "For the value, write it out, as in `42`, or write `function`, `fails` or `loops`.",
                        "Pour la valeur, écrivez-la, comme `42`, ou écrivez `fonction`, `échoue` ou `boucle`.");
            case ENDING ->
                new Text(
                        "For the ending, write `ends`, `fails` (or `stuck`) or `loops`.",
                        "Pour la fin, écrivez `termine`, `échoue` (ou `bloqué`) ou `boucle`.");
            case FAILING_LINE ->
                new Text(
                        "For the line, write the number of the one at which the program fails, or `none`.",
                        "Pour la ligne, écrivez le numéro de celle où le programme échoue, ou `aucune`.");
            case MEMORY ->
                new Text(
                        "For the memory, write what each name holds at the end, as in `k = 7, v = [5, ?]`.",
                        "Pour la mémoire, écrivez ce que contient chaque nom à la fin, comme `k = 7, v = [5, ?]`.");
            case TYPE ->
                new Text(
                        "For the type, write one that the program has, as in `int`, or `ill-typed`.",
                        "Pour le type, écrivez-en un qu'a le programme, comme `int`, ou `mal typé`.");
            case VARIABLE_STACK ->
                new Text(
                        "For `sv`, write the room that is needed on the stack of variables.",
                        "Pour `sv`, écrivez la place nécessaire sur la pile des variables.");
            case RESULT_STACK ->
                new Text(
                        "For `sr`, write the room that is needed on the stack of results.",
                        "Pour `sr`, écrivez la place nécessaire sur la pile des résultats.");
        };
    }
}
