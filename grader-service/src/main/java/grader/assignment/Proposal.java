package grader.assignment;

import grader.web.FormFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@link Plan} as it was typed in a form or sent by REST. Reading it gathers its mistakes in its fields. */
record Proposal(FormFields fields, List<Row> rows) {
    static final String TITLE = "title";

    /** The rows replace any that are among the typed fields. */
    static Proposal of(Map<String, String> typed, List<Row> rows) {
        Map<String, String> all = new HashMap<>(typed);
        all.putAll(Row.fieldsOf(rows));
        return new Proposal(new FormFields(all), rows);
    }
}
