package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;

/**
 * One line of a statement, with its working.
 *
 * @param work what a certificate's line settles; null on an advance's
 * @param advance what an advance's line settles; null on a certificate's
 * @param factor null where no index is read
 * @param dateStandsIn whether the date that the index month rests on is absent, so that another stands in
 * @param base the amount that the factor is applied to
 */
public record Line(
        String formula,
        @Nullable Work work,
        @Nullable AdvancePart advance,
        @Nullable Factor factor,
        boolean dateStandsIn,
        List<Amortization> amortizations,
        BigDecimal base,
        BigDecimal gross,
        Delay delay) {

    public boolean isAdvance() {
        return work == null;
    }

    /** False for a certificate that stays outside the formula. */
    public boolean readjustable() {
        return work == null || work.certificate().readjustable();
    }

    private <T> T either(Function<Work, T> ofWork, Function<AdvancePart, T> ofAdvance) {
        return work == null ? ofAdvance.apply(Objects.requireNonNull(advance)) : ofWork.apply(work);
    }

    public String id() {
        return either(Work::id, AdvancePart::id);
    }

    /** The month of the work, or the month an advance was paid. */
    public YearMonth period() {
        return either(Work::period, AdvancePart::paid);
    }

    public BigDecimal amount() {
        return work == null ? Objects.requireNonNull(advance).amount() : work.amount();
    }

    /** The readjustment already paid. */
    public BigDecimal paid() {
        return work == null ? Objects.requireNonNull(advance).readjustmentPaid() : work.readjustmentPaid();
    }

    /** Where the certificate or advance stands in its contract. */
    public String path() {
        return either(its -> its.certificate().path(), its -> its.advance().path());
    }

    public Optional<YearMonth> indexMonth() {
        return Optional.ofNullable(factor).map(Factor::month);
    }

    public Fraction factorValue() {
        return factor == null ? Fraction.ONE : factor.value();
    }

    public BigDecimal amortization() {
        BigDecimal sum = Money.ZERO;
        for (int i = 0; i < amortizations.size(); i++) {
            sum = Money.plus(sum, amortizations.get(i).amount());
        }
        return sum;
    }

    /** What the delay rule does not keep; negative where money comes back. */
    public BigDecimal withheld() {
        return gross.subtract(delay.kept());
    }

    public BigDecimal deduction() {
        BigDecimal sum = Money.ZERO;
        for (int i = 0; i < amortizations.size(); i++) {
            sum = Money.plus(sum, amortizations.get(i).deduction());
        }
        return sum;
    }

    public BigDecimal readjustment() {
        return delay.kept().subtract(deduction());
    }

    public BigDecimal balance() {
        return readjustment().subtract(paid());
    }

    /** Whether any value that the line rests on may still change. */
    public boolean provisional() {
        boolean provisional = dateStandsIn || (factor != null && factor.provisional()) || delay.provisional();
        for (int i = 0; i < amortizations.size(); i++) {
            provisional |= amortizations.get(i).provisional();
        }
        return provisional;
    }
}
