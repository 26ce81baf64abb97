package grader.mips.assembler;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The directives. Each is written as its name in lower case, after a dot. */
enum Directive {
    TEXT,
    DATA,
    RDATA,
    SDATA,
    KTEXT,
    KDATA,
    WORD,
    HALF,
    BYTE,
    FLOAT,
    DOUBLE,
    ASCIIZ,
    ASCII,
    SPACE,
    ALIGN,
    EXTERN,
    COMM,
    LCOMM,
    EQV,
    MACRO,
    END_MACRO,
    INCLUDE,
    // The rest speak to linkers and debuggers.
    GLOBL,
    GLOBAL,
    SET,
    ENT,
    END,
    FRAME,
    MASK,
    FMASK,
    FILE,
    LOC,
    TYPE,
    SIZE,
    IDENT,
    OPTION,
    VERSTAMP;

    private static final Map<String, Directive> BY_NAME = new LinkedHashMap<>();

    static {
        for (Directive directive : values()) {
            BY_NAME.put("." + directive.name().toLowerCase(Locale.ROOT), directive);
        }
    }

    static @Nullable Directive of(Token token) {
        boolean dotted = token.is(Token.Kind.NAME) && token.text().startsWith(".");
        return dotted ? named(token.text()) : null;
    }

    static @Nullable Directive named(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    boolean isIgnored() {
        return compareTo(GLOBL) >= 0;
    }
}
