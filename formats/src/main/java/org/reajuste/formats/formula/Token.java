package org.reajuste.formats.formula;

/**
 * A number, a name or a sign.
 *
 * @param text a number in plain form; a name with its subscript in ordinary characters
 * @param position where it starts in the formula, from 0
 */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        PLUS,
        MINUS,
        TIMES,
        OVER,
        OPEN,
        CLOSE,
        EQUALS,
        END
    }

    boolean startsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.OPEN;
    }

    boolean endsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.CLOSE;
    }
}
