package grader.language;

import grader.lang.aps.ApsLanguage;
import grader.lang.expr.ExprLanguage;
import grader.lang.lazy.LazyLanguage;
import grader.lang.ocaml.OcamlLanguage;
import grader.lang.pcf.PcfLanguage;
import grader.lang.program.Language;
import grader.lang.sign.SignLanguage;
import grader.lang.vm.VmLanguage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The register of languages. */
public final class Languages {
    private static final List<Language> ALL = List.of(
            new SignLanguage(),
            new ApsLanguage(),
            new LazyLanguage(),
            new PcfLanguage(),
            new ExprLanguage(),
            new VmLanguage(),
            new OcamlLanguage());

    private Languages() {}

    /** Every language by its name, which is also its extension. */
    public static Map<String, Language> byName() {
        Map<String, Language> byName = new TreeMap<>();
        ALL.forEach(language -> byName.put(language.name(), language));
        return byName;
    }

    /** The language that a file's extension names. */
    public static Optional<Language> ofFile(String fileName) {
        String lowerCase = fileName.toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(language -> lowerCase.endsWith("." + language.name()))
                .findFirst();
    }

    /** The extensions, for a message. */
    public static String extensions() {
        return "." + String.join(", .", byName().keySet());
    }
}
