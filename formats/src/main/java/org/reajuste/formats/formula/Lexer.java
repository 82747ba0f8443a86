package org.reajuste.formats.formula;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.formats.tree.Literals;

/** Cuts a formula into tokens, whichever signs its typesetter chose. */
final class Lexer {
    private static final Map<Token.Kind, String> SIGNS = Map.of(
            Token.Kind.PLUS,
            "+",
            Token.Kind.MINUS,
            "-−–—",
            Token.Kind.TIMES,
            "*×·•∙⋅∗",
            Token.Kind.OVER,
            "/÷⁄∕",
            Token.Kind.OPEN,
            "([{",
            Token.Kind.CLOSE,
            ")]}",
            Token.Kind.EQUALS,
            "=");
    /** In 0.5E1/E0 the E is a symbol. It opens an exponent where a factor follows, or more digits than a subscript has. */
    private static final String EXPONENT = "(?:[eE][+-]?+(?:\\d++(?=\\h*+[*×·(]|\\h++\\p{L})|\\d{4,}+))?";

    private static final Pattern NUMBER =
            Pattern.compile("((?:\\d++(?:[.,]\\d++)?|[.,]\\d++)" + EXPONENT + ")(\\h?%)?");
    private static final Pattern NAME =
            Pattern.compile("\\p{L}[\\p{L}\\p{N}\\p{M}°]*+(?:_\\{\\w++}|_[\\p{L}\\p{N}]++|\\([01otrin]\\))?");
    private static final Pattern BLANK =
            Pattern.compile("[\\s\\h\\u200B\\u2061-\\u2063\\u00AD\\uFEFF]++|[.;,]\\s*+\\z");
    /** A hundred terms of a hundred indices each need fewer. */
    private static final int MOST_TOKENS = 100_000;

    private Lexer() {}

    static List<Token> tokens(Wording wording) {
        String text = wording.text();
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = BLANK.matcher(text);
        for (int at = 0; at < text.length(); ) {
            matcher.region(at, text.length());
            if (tokens.size() > MOST_TOKENS) {
                throw new InputException(Limit.TERMS.passed(null, ""));
            } else if (matcher.usePattern(BLANK).lookingAt()) {
                at = matcher.end();
            } else if (matcher.usePattern(NUMBER).lookingAt()) {
                BigDecimal number = Literals.number(matcher.group(1).replace(',', '.'));
                tokens.add(new Token(
                        Token.Kind.NUMBER,
                        (matcher.group(2) == null ? number : number.movePointLeft(2)).toPlainString(),
                        at));
                at = matcher.end();
            } else if (isTimes(text, at, tokens)) {
                tokens.add(new Token(Token.Kind.TIMES, "x", at++));
            } else if (matcher.usePattern(NAME).lookingAt()) {
                tokens.add(new Token(
                        Token.Kind.NAME,
                        Normalizer.normalize(matcher.group(), Normalizer.Form.NFKC)
                                .replace('°', 'o')
                                .replaceAll("[_{}()]", ""),
                        at));
                at = matcher.end();
            } else {
                tokens.add(sign(wording, at++));
            }
        }
        tokens.add(new Token(Token.Kind.END, "", text.length()));
        return tokens;
    }

    /** The letter x between two operands; X1/Xo is a ratio. */
    private static boolean isTimes(String text, int at, List<Token> before) {
        return !before.isEmpty()
                && before.get(before.size() - 1).endsOperand()
                && text.substring(at, Math.min(text.length(), at + 8))
                        .matches(
                                "(?s)(?:[xX](?:\\s+[\\p{L}\\d]|\\s*[(\\[](?![01otrin]\\)))|x(?:\\p{Lu}|\\d[.,]\\d)).*");
    }

    private static Token sign(Wording wording, int at) {
        String sign = Character.toString(wording.text().codePointAt(at));
        return SIGNS.entrySet().stream()
                .filter(kind -> kind.getValue().contains(sign))
                .findFirst()
                .map(kind -> new Token(kind.getKey(), sign, at))
                .orElseThrow(() -> wording.fault(at, "unknown-sign", sign));
    }
}
