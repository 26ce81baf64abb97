package grader.grading.routine;

import java.util.LinkedHashMap;
import java.util.Map;

/** The addresses at which the grader stands in for code. There is no memory there, so nothing can be read. */
final class Outside {
    /** The name of the student's unit. */
    static final String ANSWER = "answer";

    private static final int RETURNS = 0x00300000;

    /** Callees go down from just under the text, so that a branch reaches the imports. */
    private static final int CALLEES = 0x003fff00;

    /** Wide enough that a jump a few instructions past one does not land on the next. */
    private static final int SPACING = 64;

    private Outside() {}

    static boolean holds(int address) {
        return address >= RETURNS && address < CALLEES + SPACING;
    }

    /** Imports are numbered first, so that they have the same address in every scenario. */
    static int callee(int number) {
        return CALLEES - SPACING * number;
    }

    static int returnAddress(int callNumber) {
        return RETURNS + SPACING * callNumber;
    }

    static Map<String, Integer> imports(Signature signature) {
        Map<String, Integer> addresses = new LinkedHashMap<>();
        signature.imports().forEach(name -> addresses.put(name, callee(addresses.size())));
        return addresses;
    }
}
