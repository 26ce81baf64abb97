package grader.lang.source;

import java.util.Locale;

/** A human language in which Grader writes. */
public enum Tongue {
    EN,
    FR;

    /** French for any French locale, English otherwise. */
    public static Tongue of(Locale locale) {
        return locale.getLanguage().equals("fr") ? FR : EN;
    }
}
