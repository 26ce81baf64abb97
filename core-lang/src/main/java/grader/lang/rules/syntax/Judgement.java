package grader.lang.rules.syntax;

import java.util.Set;

/**
 * A form of judgement.
 *
 * @param outputs the slots that a derivation determines from the others
 * @param auxiliary whether a derivation leaves it out, and shows its premises in its place
 */
public record Judgement(Production form, Set<Integer> outputs, boolean auxiliary) {}
