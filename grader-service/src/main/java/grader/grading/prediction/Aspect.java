package grader.grading.prediction;

import grader.lang.source.Text;

/** What can be predicted of a program. */
enum Aspect {
    OUTPUT,
    VALUE,
    TYPE;

    Text label() {
        return switch (this) {
            case OUTPUT -> new Text("output", "sortie");
            case VALUE -> new Text("value", "valeur");
            case TYPE -> Text.of("type");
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
                        "For the value, write it out, as in `42` or `[7; 5]`, or write `function`, `fails` or `loops`.",
                        "Pour la valeur, écrivez-la, comme `42` ou `[7; 5]`, ou écrivez `fonction`, `échoue` ou `boucle`.");
            case TYPE ->
                new Text(
                        "For the type, write one that the program has, as in `int list -> int`, or `ill-typed`.",
                        "Pour le type, écrivez-en un qu'a le programme, comme `int list -> int`, ou `mal typé`.");
        };
    }
}
