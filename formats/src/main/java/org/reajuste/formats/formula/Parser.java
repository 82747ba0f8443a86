package org.reajuste.formats.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;

/** Parses tokens as arithmetic: sums of products, where standing side by side multiplies. */
final class Parser {
    private static final int MOST_FACTORS = 8;

    private final List<Token> tokens;
    private final Wording wording;
    private int next;
    private int depth;

    Parser(List<Token> tokens, Wording wording) {
        this.tokens = tokens;
        this.wording = wording;
    }

    /** The right-hand side; the name before an equals sign does not count. */
    List<Product> formula() {
        if (tokens.size() > 2
                && peek().kind() == Token.Kind.NAME
                && tokens.get(1).kind() == Token.Kind.EQUALS) {
            next = 2;
        }
        List<Product> sum = sum();
        if (peek().kind() != Token.Kind.END) {
            throw wording.fault(peek().position(), peek().kind() == Token.Kind.CLOSE ? "unopened" : "expected-plus");
        }
        return sum;
    }

    private List<Product> sum() {
        List<Product> sum = new ArrayList<>();
        do {
            int position = peek().position();
            boolean negative = take(Token.Kind.MINUS);
            sum.add(negative ? Product.of(position, BigDecimal.ONE.negate()).times(product()) : product());
        } while (take(Token.Kind.PLUS) || peek().kind() == Token.Kind.MINUS);
        return sum;
    }

    private Product product() {
        Product product = operand();
        while (peek().startsOperand() || peek().kind() == Token.Kind.TIMES || peek().kind() == Token.Kind.OVER) {
            Token sign = peek();
            if (sign.kind() == Token.Kind.NUMBER) {
                throw wording.fault(sign.position(), "expected-plus");
            }
            next += sign.startsOperand() ? 0 : 1;
            try {
                product = sign.kind() == Token.Kind.OVER ? product.over(operand()) : product.times(operand());
            } catch (ArithmeticException e) {
                throw wording.fault(sign.position(), "inexact-quotient");
            }
            if (product.factors() > MOST_FACTORS
                    || product.coefficient().precision()
                                    + Math.abs(product.coefficient().scale())
                            > 2 * Limit.DIGITS.most()) {
                throw wording.fault(product.position(), "not-a-term");
            }
        }
        return product;
    }

    private Product operand() {
        Token token = peek();
        if (!token.startsOperand()) {
            throw wording.fault(token.position(), "expected-operand");
        }
        next++;
        if (token.kind() != Token.Kind.OPEN) {
            return token.kind() == Token.Kind.NAME
                    ? Product.of(token)
                    : Product.of(token.position(), new BigDecimal(token.text()));
        } else if (++depth > Limit.NESTING.most()) {
            throw new InputException(Limit.NESTING.passed(null, ""));
        }
        List<Product> sum = sum();
        if (!take(Token.Kind.CLOSE)) {
            throw wording.fault(token.position(), "unclosed");
        }
        depth--;
        return Product.of(token.position(), sum);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(Token.Kind kind) {
        boolean there = peek().kind() == kind;
        next += there ? 1 : 0;
        return there;
    }
}
