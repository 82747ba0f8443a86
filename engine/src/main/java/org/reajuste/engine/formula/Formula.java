package org.reajuste.engine.formula;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One formula of a contract.
 *
 * @param amount the part of the contract that it covers
 * @param work the work it belongs to; empty where the contract has one work
 * @param additional whether it covers work added after the award
 * @param baseMonth its own base month, where it has one
 * @param fixed the share that is not readjusted
 * @param path where the formula stands in its contract
 */
public record Formula(
        String id,
        @Nullable BigDecimal amount,
        String work,
        boolean additional,
        @Nullable YearMonth baseMonth,
        BigDecimal fixed,
        List<Term> terms,
        String path) {
    /** The id of a contract's first formula where it states none. */
    public static final String FIRST_ID = "1";

    public Formula {
        terms = List.copyOf(terms);
    }

    public static Formula of(BigDecimal fixed, List<Term> terms) {
        return new Formula(FIRST_ID, null, "", false, null, fixed, terms, "formulas[0]");
    }

    /** The fixed share and every coefficient, added up. */
    public BigDecimal sum() {
        BigDecimal sum = fixed;
        for (Term term : terms) {
            sum = sum.add(term.coefficient());
        }
        return sum;
    }
}
