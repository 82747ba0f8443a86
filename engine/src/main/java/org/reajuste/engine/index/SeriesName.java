package org.reajuste.engine.index;

import java.util.regex.Pattern;
import org.reajuste.engine.text.Likeness;

/**
 * A series' name as it is compared. Case, accents, punctuation and spacing never count; marks count only where they
 * tell two series apart, so a lookup tries the three forms in turn.
 *
 * @param whole with every mark
 * @param withoutFootnotes without footnote marks such as {@code (1)}, {@code 2/} or a superscript
 * @param bare without letter marks such as {@code (I)} either
 */
public record SeriesName(String whole, String withoutFootnotes, String bare) {
    private static final Pattern FOOTNOTE =
            Pattern.compile("[(\\[] ?\\d{1,2} ?[)\\]]|(?<![\\d/])\\d{1,2}/(?! ?\\d)|[¹²³⁴⁵⁶⁷⁸⁹]");
    private static final Pattern LETTER_MARK = Pattern.compile("\\( ?\\p{L} ?\\)");
    private static final Pattern AREA_WORD = Pattern.compile("^area(?=\\d)");

    public static SeriesName of(String name) {
        String whole = key(name);
        if (name.chars().allMatch(c -> c < 128 && c != '(' && c != '[' && c != '/')) {
            return new SeriesName(whole, whole, whole);
        }
        String withoutFootnotes = FOOTNOTE.matcher(name).replaceAll(" ");
        return new SeriesName(
                whole,
                key(withoutFootnotes),
                key(LETTER_MARK.matcher(withoutFootnotes).replaceAll(" ")));
    }

    /** An area as it is compared: {@code Área 01} is {@code 1}. */
    public static String area(String area) {
        return area.isEmpty() ? area : key(AREA_WORD.matcher(key(area)).replaceFirst(""));
    }

    /** Letters and digits alone. Codes lose their leading zeros, and 47-1 stays apart from 471. */
    private static String key(String name) {
        String folded = Likeness.fold(name);
        StringBuilder key = new StringBuilder(folded.length());
        boolean broken = false;
        for (int i = 0; i < folded.length(); i++) {
            char next = folded.charAt(i);
            if (!Character.isLetterOrDigit(next)) {
                broken = true;
                continue;
            }
            if (broken
                    && Character.isDigit(next)
                    && !key.isEmpty()
                    && Character.isDigit(key.charAt(key.length() - 1))) {
                key.append('.');
            }
            key.append(next);
            broken = false;
        }
        int start = 0;
        while (start + 1 < key.length() && key.charAt(start) == '0' && Character.isDigit(key.charAt(start + 1))) {
            start++;
        }
        return key.substring(start);
    }
}
