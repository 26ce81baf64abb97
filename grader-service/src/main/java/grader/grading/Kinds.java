package grader.grading;

import grader.grading.kind.Kind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The register of kinds. */
public final class Kinds {
    private static final List<Kind> ALL = List.of();

    private Kinds() {}

    public static Map<String, Kind> byName() {
        Map<String, Kind> byName = new TreeMap<>();
        ALL.forEach(kind -> byName.put(kind.name(), kind));
        return byName;
    }
}
