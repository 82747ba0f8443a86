package org.reajuste.engine.settlement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.provision.MonthRule;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.stability.Internal;
import org.reajuste.engine.text.Messages;

/** Applies the month rules: which month is the base, and whose indices a certificate takes. */
@Internal
public final class Months {
    private static final Messages MESSAGES = Messages.beside(Months.class);

    private Months() {}

    /**
     * The month that a certificate's indices come from.
     *
     * @param standIn whether the date that the rule names is absent, so that another stands in for it
     */
    record IndexMonth(YearMonth month, boolean standIn) {}

    /** The contract's own base month, else what the rule gives; empty where its dates are not enough. */
    public static Optional<YearMonth> base(Contract contract, Provisions provisions) {
        return contract.baseMonth() == null
                ? provisions.baseMonth().baseMonth(contract.heading().dates())
                : Optional.of(contract.baseMonth());
    }

    static YearMonth base(Formula formula, Contract contract, Provisions provisions) {
        YearMonth month =
                formula.baseMonth() == null ? base(contract, provisions).orElse(null) : formula.baseMonth();
        if (month == null) {
            MonthRule rule = provisions.baseMonth();
            String path = "dates." + rule.anchor().key();
            boolean given = rule.dateIn(contract.heading().dates()).isPresent();
            throw new InputException(
                    Problem.of(path, MESSAGES.text(given ? "base-needs-day" : "base-needs-date", rule, path)));
        }
        return month;
    }

    static IndexMonth of(Work work, MonthRule rule) {
        if (restsOnPeriod(rule)) {
            return new IndexMonth(scheduled(work.period(), rule), false);
        }
        Certificate certificate = work.certificate();
        DayOrMonth date = rule.anchor() == MonthRule.Anchor.PAID ? certificate.paid() : certificate.submitted();
        if (date == null) {
            DayOrMonth submitted = certificate.submitted();
            return new IndexMonth(submitted == null ? work.period() : submitted.month(), true);
        }
        YearMonth month = rule.from(date)
                .orElseThrow(() -> new InputException(Problem.of(
                        certificate.path() + "." + rule.anchor().key(), MESSAGES.text("index-needs-day", rule))));
        return new IndexMonth(month, false);
    }

    /** The month that a settled line would look up if prices were never frozen. */
    public static YearMonth unfrozen(Line line, YearMonth base, Provisions provisions) {
        Work work = line.work();
        YearMonth month =
                work == null ? line.period() : of(work, provisions.indexMonth()).month();
        return inSteps(month, base, provisions.everyMonths());
    }

    /** The index month of work scheduled for a month. A schedule has no dates of payment, so those rules give its own. */
    static YearMonth scheduled(YearMonth period, MonthRule rule) {
        if (!restsOnPeriod(rule)) {
            return period;
        } else if (rule.days() == 0) {
            return period.plusMonths(rule.months());
        }
        LocalDate day = rule.anchor() == MonthRule.Anchor.PERIOD ? period.atDay(1) : period.atEndOfMonth();
        return rule.from(DayOrMonth.of(day)).orElseThrow();
    }

    private static boolean restsOnPeriod(MonthRule rule) {
        return rule.anchor() == MonthRule.Anchor.PERIOD || rule.anchor() == MonthRule.Anchor.PERIOD_END;
    }

    /** Falls back to the base month plus a whole number of steps, and then to the base month while prices are frozen. */
    static YearMonth stepped(YearMonth month, YearMonth base, Provisions provisions) {
        int frozen = provisions.frozenMonths();
        YearMonth stepped = inSteps(month, base, provisions.everyMonths());
        return frozen > 0 && stepped.isBefore(base.plusMonths(frozen)) ? base : stepped;
    }

    private static YearMonth inSteps(YearMonth month, YearMonth base, int every) {
        return every == 1 ? month : month.minusMonths(Math.floorMod(base.until(month, ChronoUnit.MONTHS), every));
    }
}
