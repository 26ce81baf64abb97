package grader.grading.ocaml;

import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Ending;
import grader.grading.ocaml.suite.Example;
import grader.grading.ocaml.suite.Grade;

/** What came of one call of the student's function. */
record Finding(Example example, Ending ending, Grade grade) {
    boolean passes() {
        return grade == Grade.PASS;
    }

    boolean stopped() {
        return ending instanceof Ending.Stopped;
    }

    Specimen input() {
        return example.input();
    }

    Mistake mistake() {
        if (ending instanceof Ending.Returned) {
            return grade == Grade.HALF ? Mistake.PARTLY_RIGHT : Mistake.WRONG_RESULT;
        }
        return stopped() ? Mistake.LIMIT_EXCEEDED : Mistake.EXCEPTION;
    }
}
