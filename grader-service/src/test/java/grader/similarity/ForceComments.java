package grader.similarity;

import java.util.Random;

/** One student's comments on {@code force}. All draw on the same few phrases, as students of one course do. */
final class ForceComments {
    /** A phrase is one choice from each part. Slashes separate the parts, and bars the choices. */
    enum Step {
        TAG(
                "load|read|get|fetch|look at/the tag|tag|the first word|the block's tag/|of the block|of the value|of v",
                "on lit|charge|lecture de|récupère/l'étiquette|le tag|le premier mot/|du bloc|de la valeur"),
        TEST(
                "check|test|compare|branch on|depends on/the tag|which case|the kind|its sort/||of block|first|here",
                "on teste|selon|compare|on regarde/l'étiquette|le cas|le tag|la sorte/||du bloc|d'abord"),
        UNWRAP(
                "already|was|thunk is|it has been/thawed|forced|computed|evaluated/|so take w|return its value|before",
                "déjà|glaçon|il est/dégelé|forcé|calculé|évalué/|on prend w|renvoie sa valeur"),
        SAVE(
                "save|keep|push|store|remember/it|this|the register|that/|on the stack|for later|across the call",
                "sauve|on garde|empile|sauvegarde/le registre|ceci|la valeur/|sur la pile|pour après|avant l'appel"),
        CLOSURE(
                "load|get|fetch|second word is|a1 gets/the closure|f|closure f|its function/|of the thunk|into a1",
                "charge|on prend|a1 reçoit|récupère/la fermeture|f|la clôture/|du glaçon|dans a1"),
        CODE(
                "load|get|find|read/the code|code pointer|the address|entry point/|of f|of the closure|to call",
                "charge|on lit|récupère/le code|l'adresse|le pointeur de code/|de f|de la fermeture|à appeler"),
        CALL(
                "call|run|execute|jump to|invoke/it|f|the closure|the code/|now|once|with any argument",
                "appelle|on exécute|lance|appel de/f|la fermeture|le code/|une fois|sans argument"),
        AGAIN(
                "force|recurse on|evaluate|must force/the result|what it returned|it|the answer/|again|too|as well",
                "on force|récursion sur|il faut forcer/le résultat|la valeur rendue|le retour/|aussi|à nouveau"),
        UPDATE(
                "update|overwrite|change|write into|memoize in/the thunk|the block|it|the old cell/|in place|for next time",
                "met à jour|on écrase|modifie|écrit dans/le glaçon|le bloc|la case/|en place|pour la suite"),
        RESTORE(
                "restore|pop|get back|reload|recover/it|the register|what we saved|that/|from the stack|now",
                "restaure|dépile|on reprend|recharge/le registre|la sauvegarde|ceci/|de la pile|maintenant"),
        RETURN(
                "return|done,|go back,|finished:/result|value|the answer|w/in a0|is in a0|is ready",
                "retour,|fini :|on renvoie/le résultat|la valeur|w/|dans a0|à l'appelant");

        private final String english;
        private final String french;

        Step(String english, String french) {
            this.english = english;
            this.french = french;
        }
    }

    private final Random random;
    private final boolean french;
    private final double density;

    ForceComments(Random random) {
        this.random = random;
        this.french = random.nextInt(3) == 0;
        this.density = random.nextInt(4) == 0 ? 0 : 0.2 + (0.8 * random.nextDouble());
    }

    /** What follows the instruction on its line, which may be nothing. */
    String on(Step step) {
        if (random.nextDouble() >= density) {
            return "";
        }
        StringBuilder comment = new StringBuilder("  #");
        for (String part : (french ? step.french : step.english).split("/", -1)) {
            String[] choices = part.split("\\|", -1);
            comment.append(' ').append(choices[random.nextInt(choices.length)]);
        }
        return comment.toString().stripTrailing();
    }
}
