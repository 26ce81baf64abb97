package grader.playground.run;

import com.fasterxml.jackson.annotation.JsonValue;
import grader.text.Spelling;

/** A part of a state. */
public enum Area {
    TERM,
    VARIABLES,
    REFERENCES,
    VARIABLE_STACK,
    RESULT_STACK,
    REGISTERS,
    STACK,
    HEAP,
    DATA;

    @JsonValue
    public String key() {
        return Spelling.of(this);
    }
}
