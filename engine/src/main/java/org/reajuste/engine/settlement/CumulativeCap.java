package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;

/** Once work has been behind its schedule, recognises no more readjustment than the schedule would have earned. */
final class CumulativeCap implements DelayCalculator {
    private final Factors factors;
    private final Deque<Map.Entry<YearMonth, BigDecimal>> notYetInCap;
    private final @Nullable YearMonth behindSince;

    private BigDecimal earned = Money.ZERO;
    private BigDecimal bases = Money.ZERO;
    private BigDecimal amounts = Money.ZERO;
    private BigDecimal scheduled = Money.ZERO;
    private BigDecimal recognised = Money.ZERO;
    private boolean anyProvisional;

    CumulativeCap(Account account, Factors factors) {
        this.factors = factors;
        notYetInCap = new ArrayDeque<>(account.schedule().size());
        account.schedule().forEach((month, amount) -> notYetInCap.add(Map.entry(month, amount)));
        behindSince = firstMonthBehind(account);
    }

    private static @Nullable YearMonth firstMonthBehind(Account account) {
        ProgressByMonth totals = new ProgressByMonth(account.works(), account.schedule());
        YearMonth month = totals.next();
        while (month != null && totals.certified().compareTo(totals.scheduled()) >= 0) {
            month = totals.next();
        }
        return month;
    }

    @Override
    public Delay test(Work work, BigDecimal base, Factor factor, BigDecimal gross, boolean provisional) {
        earned = earned.add(gross);
        bases = bases.add(base);
        amounts = amounts.add(work.amount());
        anyProvisional |= provisional;
        if (behindSince == null || work.period().isBefore(behindSince)) {
            recognised = earned;
            return new Delay.Untouched(gross);
        }
        List<Delay.ScheduledMonth> entering = scheduleUpTo(work.period());
        BigDecimal cap = amounts.signum() == 0 || bases.compareTo(amounts) == 0
                ? scheduled
                : Money.of(Fraction.of(scheduled.multiply(bases), amounts));
        Delay.Capped capped = new Delay.Capped(
                behindSince, earned, entering, scheduled, bases, amounts, cap, recognised, anyProvisional);
        recognised = capped.recognised();
        return capped;
    }

    private List<Delay.ScheduledMonth> scheduleUpTo(YearMonth period) {
        List<Delay.ScheduledMonth> entering = new ArrayList<>(1);
        while (!notYetInCap.isEmpty() && !notYetInCap.getFirst().getKey().isAfter(period)) {
            Map.Entry<YearMonth, BigDecimal> month = notYetInCap.removeFirst();
            if (month.getValue().signum() != 0) {
                Factor factor = factors.scheduledFor(month.getKey());
                BigDecimal readjustment = factor.readjustmentOf(month.getValue());
                entering.add(new Delay.ScheduledMonth(month.getKey(), month.getValue(), factor, readjustment));
                scheduled = scheduled.add(readjustment);
                anyProvisional |= factor.provisional();
            }
        }
        return entering.size() == 1 ? List.of(entering.get(0)) : List.copyOf(entering);
    }
}
