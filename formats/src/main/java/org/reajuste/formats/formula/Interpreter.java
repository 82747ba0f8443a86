package org.reajuste.formats.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.provision.MixRule;

/** Recognises the fixed share and the monomials in a formula's arithmetic. Used once. */
final class Interpreter {
    private static final String BASE_MARKS = "0oO";
    private static final List<String> CURRENT_MARKS = List.of("", "1", "r", "R", "t", "i", "n", "f", "a", "m");

    private final Wording wording;
    private final Problems problems = new Problems();
    private final List<PrintedFormula.Monomial> monomials = new ArrayList<>();
    private BigDecimal fixed = BigDecimal.ZERO;

    Interpreter(Wording wording) {
        this.wording = wording;
    }

    PrintedFormula formula(List<Product> sum) {
        List<Product> summands = sum.size() == 1 ? withoutAmount(sum.get(0)) : sum;
        Product last = summands.get(summands.size() - 1);
        // The readjustment itself is printed as the factor less one.
        boolean lessOne = last.isConstant() && last.coefficient().compareTo(BigDecimal.ONE.negate()) == 0;
        add(lessOne ? summands.subList(0, summands.size() - 1) : summands, BigDecimal.ONE);
        problems.throwIfAny();
        if (monomials.isEmpty()) {
            throw wording.fault(0, "no-ratio");
        }
        if (monomials.size() > Limit.TERMS.most()
                || monomials.stream().anyMatch(monomial -> monomial.parts().size() > Limit.TERMS.most())) {
            throw new InputException(Limit.TERMS.passed(null, ""));
        }
        return new PrintedFormula(fixed, List.copyOf(monomials));
    }

    /** Takes off the amount that the factor multiplies. It may be spelt as a base index is, as in Po(0.1 P1/Po + …). */
    private static List<Product> withoutAmount(Product whole) {
        Product factor = whole;
        if (whole.above().size() == whole.below().size() + 1 && whole.factors() > 1) {
            boolean amountLast = whole.below().size() == 1
                    && symbol(whole.above().get(0), whole.below().get(0)).isPresent();
            factor = whole.without(whole.above().get(amountLast ? 1 : 0));
        }
        return factor.has(0, 0, 1, 0) && factor.number() == null
                ? factor.sumsAbove().get(0)
                : List.of(factor);
    }

    private void add(List<Product> sum, BigDecimal scale) {
        sum.forEach(
                summand -> problems.attempt(() -> add(summand, positive(summand).multiply(scale))));
    }

    private boolean add(Product summand, BigDecimal coefficient) {
        if (summand.isConstant()) {
            fixed = fixed.add(coefficient);
        } else if (summand.has(1, 1, 0, 0)) {
            monomials.add(new PrintedFormula.Monomial(
                    coefficient,
                    List.of(part(summand.above().get(0), summand.below().get(0), BigDecimal.ONE)),
                    null));
        } else if (summand.has(0, 0, 1, 1)) {
            monomials.add(new PrintedFormula.Monomial(
                    coefficient,
                    averages(summand.sumsAbove().get(0), summand.sumsBelow().get(0)),
                    MixRule.RATIO_OF_AVERAGES));
        } else if (!summand.has(0, 0, 1, 0)) {
            throw wording.fault(summand.position(), "not-a-term");
        } else if (summand.number() != null
                && summand.sumsAbove().get(0).stream().allMatch(line -> line.has(1, 1, 0, 0))) {
            monomials.add(new PrintedFormula.Monomial(
                    coefficient,
                    summand.sumsAbove().get(0).stream()
                            .map(line -> part(line.above().get(0), line.below().get(0), positive(line)))
                            .toList(),
                    MixRule.AVERAGE_OF_RATIOS));
        } else {
            add(summand.sumsAbove().get(0), coefficient);
        }
        return true;
    }

    private BigDecimal positive(Product product) {
        if (product.coefficient().signum() < 0) {
            throw wording.fault(product.position(), "negative");
        }
        return product.coefficient();
    }

    private List<PrintedFormula.Part> averages(List<Product> current, List<Product> base) {
        if (current.size() != base.size()
                || !Stream.concat(current.stream(), base.stream()).allMatch(line -> line.has(1, 0, 0, 0))) {
            throw wording.fault(current.get(0).position(), "uneven-mix");
        }
        List<Product> unpaired = new ArrayList<>(base);
        List<PrintedFormula.Part> parts = new ArrayList<>();
        for (Product line : current) {
            Token name = line.above().get(0);
            Product other = unpaired.stream()
                    .filter(candidate -> symbol(name, candidate.above().get(0)).isPresent())
                    .findFirst()
                    .orElse(unpaired.get(0));
            unpaired.remove(other);
            parts.add(part(name, other.above().get(0), positive(line)));
            if (line.coefficient().compareTo(other.coefficient()) != 0) {
                throw wording.fault(
                        other.position(), "weights-differ", name.text(), line.coefficient(), other.coefficient());
            }
        }
        return parts;
    }

    private PrintedFormula.Part part(Token current, Token base, BigDecimal weight) {
        return new PrintedFormula.Part(
                symbol(current, base)
                        .orElseThrow(() -> wording.fault(
                                current.position(),
                                symbol(base, current).isPresent() ? "inverted" : "symbols-differ",
                                current.text(),
                                base.text())),
                weight);
    }

    /** The symbol that two names share, where the first is its current value and the second its base value. */
    private static Optional<String> symbol(Token above, Token below) {
        String symbol = below.text().substring(0, Math.max(0, below.text().length() - 1));
        if (symbol.isEmpty() || !above.text().startsWith(symbol)) {
            return Optional.empty();
        }
        String mark = above.text().substring(symbol.length());
        char baseMark = below.text().charAt(symbol.length());
        boolean finalOverInitial = mark.equals("f") && baseMark == 'i';
        return Optional.of(symbol)
                .filter(shared ->
                        finalOverInitial || (BASE_MARKS.indexOf(baseMark) >= 0 && CURRENT_MARKS.contains(mark)));
    }
}
