package org.reajuste.engine.text;

import java.util.Locale;

/** The languages in which everything a user reads exists. */
public enum Language implements Keyword {
    ES,
    EN;

    /** Spanish for a Spanish locale, English for any other. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("es") ? ES : EN;
    }
}
