package grader.assignment;

import grader.course.Policy;
import grader.text.Digest;
import java.util.HexFormat;
import java.util.List;

/** All that an instructor sets of an assignment. */
record Plan(String title, Policy policy, List<Item> items) {
    List<Row> rows() {
        return items.stream().map(Item::typed).toList();
    }

    /** Changes whenever the plan does, so that a form can tell that it is stale. */
    String revision() {
        return HexFormat.of().formatHex(Digest.of(List.of(title, policy.toString(), rows().toString())));
    }
}
