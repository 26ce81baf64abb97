package grader.grading.variant;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The register of generators. */
public final class Generators {
    private static final List<Generator> ALL = List.of(new SignGenerator(), new LazyGenerator());

    private Generators() {}

    public static Map<String, Generator> byLanguage() {
        Map<String, Generator> byLanguage = new TreeMap<>();
        ALL.forEach(generator -> byLanguage.put(generator.language(), generator));
        return byLanguage;
    }
}
