package org.reajuste.rules;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.settlement.Account;
import org.reajuste.engine.settlement.ProgressByMonth;
import org.reajuste.engine.settlement.Work;
import org.reajuste.rules.fact.ExtraWork;
import org.reajuste.rules.fact.Fact;
import org.reajuste.rules.fact.OverCertified;
import org.reajuste.rules.fact.Progress;
import org.reajuste.rules.fact.ProgressAdvance;
import org.reajuste.rules.fact.ScheduleShortfall;

/** The facts that set the work certified against the contract's amounts and its schedule. */
final class ProgressFacts {
    private final List<Account> accounts;
    private final List<Account> original;
    private final @Nullable BigDecimal amount;

    /** What each account has certified, and what all those of the original contract have. */
    private final List<BigDecimal> certified = new ArrayList<>();

    private final BigDecimal originalCertified;
    /** The works under the formulas that have a schedule, by period. */
    private final List<Work> done;

    /** The amount scheduled for each month. */
    private final NavigableMap<YearMonth, BigDecimal> due;

    private ProgressFacts(RulingRequest request) {
        accounts = request.ledger().accounts();
        original = accounts(account -> !account.formula().additional());
        amount = request.amount().orElse(null);
        BigDecimal ofOriginal = Money.ZERO;
        for (Account account : accounts) {
            BigDecimal its = account.certified();
            certified.add(its);
            ofOriginal = account.formula().additional() ? ofOriginal : ofOriginal.add(its);
        }
        originalCertified = ofOriginal;
        List<Account> scheduled = accounts(account -> !account.schedule().isEmpty());
        done = works(scheduled);
        due = scheduled.size() == 1 ? scheduled.get(0).schedule() : merged(scheduled);
    }

    private static List<Work> works(List<Account> accounts) {
        return accounts.size() == 1
                ? accounts.get(0).works()
                : accounts.stream()
                        .flatMap(account -> account.works().stream())
                        .sorted(Comparator.comparing(Work::period))
                        .toList();
    }

    private static NavigableMap<YearMonth, BigDecimal> merged(List<Account> accounts) {
        NavigableMap<YearMonth, BigDecimal> due = new TreeMap<>();
        accounts.forEach(account -> account.schedule().forEach((month, its) -> due.merge(month, its, BigDecimal::add)));
        return due;
    }

    static List<Fact> of(RulingRequest request) {
        ProgressFacts progress = new ProgressFacts(request);
        List<Fact> facts = new ArrayList<>();
        for (int at = 0; at < progress.accounts.size(); at++) {
            Account account = progress.accounts.get(at);
            if (!account.works().isEmpty()) {
                facts.add(new Progress(
                        account.formula().id(),
                        progress.certified.get(at),
                        !account.schedule().isEmpty(),
                        account.scheduled()));
            }
        }
        facts.addAll(progress.advances(request.contract().advances()));
        progress.shortfall().ifPresent(facts::add);
        progress.extraWork().ifPresent(facts::add);
        facts.addAll(progress.overCertified());
        return facts;
    }

    private List<Account> accounts(Predicate<Account> wanted) {
        List<Account> found = new ArrayList<>(accounts.size());
        for (Account account : accounts) {
            if (wanted.test(account)) {
                found.add(account);
            }
        }
        return found;
    }

    private List<ProgressAdvance> advances(List<Advance> all) {
        List<Advance> advances = new ArrayList<>(all);
        advances.removeIf(advance -> !advance.progress());
        if (advances.isEmpty()) {
            return List.of();
        }
        NavigableMap<YearMonth, BigDecimal> soFar = byMonth(works(original), ProgressByMonth::certified);
        NavigableMap<YearMonth, BigDecimal> ahead =
                byMonth(done, totals -> totals.certified().subtract(totals.scheduled()));
        return advances.stream()
                .map(advance -> new ProgressAdvance(
                        advance.id(),
                        advance.paid(),
                        before(advance.paid(), soFar),
                        amount,
                        before(advance.paid(), ahead).signum() < 0,
                        advance.path()))
                .toList();
    }

    private NavigableMap<YearMonth, BigDecimal> byMonth(
            List<Work> works, Function<ProgressByMonth, BigDecimal> figure) {
        NavigableMap<YearMonth, BigDecimal> months = new TreeMap<>();
        ProgressByMonth totals = new ProgressByMonth(works, due);
        for (YearMonth month = totals.next(); month != null; month = totals.next()) {
            months.put(month, figure.apply(totals));
        }
        return months;
    }

    private static BigDecimal before(YearMonth month, NavigableMap<YearMonth, BigDecimal> soFar) {
        Map.Entry<YearMonth, BigDecimal> latest = soFar.lowerEntry(month);
        return latest == null ? Money.ZERO : latest.getValue();
    }

    /** The first month, up to the last one certified, in which the work was the least share of the schedule. */
    private Optional<ScheduleShortfall> shortfall() {
        if (done.isEmpty()) {
            return Optional.empty();
        }
        YearMonth last = done.get(done.size() - 1).period();
        ProgressByMonth totals = new ProgressByMonth(done, due);
        ScheduleShortfall worst = null;
        Fraction least = Fraction.ONE;
        for (YearMonth month = totals.next(); month != null && !month.isAfter(last); month = totals.next()) {
            if (totals.scheduled().signum() > 0 && totals.certified().compareTo(totals.scheduled()) < 0) {
                Fraction share = Fraction.of(totals.certified(), totals.scheduled());
                if (share.compareTo(least) < 0) {
                    least = share;
                    worst = new ScheduleShortfall(month, totals.certified(), totals.scheduled());
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    /** Work that is not readjustable is outside the formulas, but it is paid under the contract all the same. */
    private Optional<ExtraWork> extraWork() {
        if (amount == null) {
            return Optional.empty();
        }
        BigDecimal additional = Money.ZERO;
        BigDecimal billedUnderOriginal = Money.ZERO;
        for (int at = 0; at < accounts.size(); at++) {
            Account account = accounts.get(at);
            BigDecimal billed = certified.get(at).add(Money.sum(account.unreadjusted(), Work::amount));
            if (account.formula().additional()) {
                additional = additional.add(
                        Objects.requireNonNullElse(account.formula().amount(), billed));
            } else {
                billedUnderOriginal = billedUnderOriginal.add(billed);
            }
        }
        BigDecimal beyond = additional.add(billedUnderOriginal.subtract(amount).max(Money.ZERO));
        return beyond.signum() > 0 ? Optional.of(new ExtraWork(additional, beyond, amount)) : Optional.empty();
    }

    private List<OverCertified> overCertified() {
        List<OverCertified> facts = new ArrayList<>();
        if (amount != null && originalCertified.compareTo(amount) > 0) {
            facts.add(new OverCertified("", originalCertified, amount, "amount"));
        }
        for (int at = 0; at < accounts.size(); at++) {
            Account account = accounts.get(at);
            BigDecimal own = account.formula().amount();
            if (own == null || certified.get(at).compareTo(own) <= 0) {
                continue;
            }
            boolean repeatsContract = original.size() == 1
                    && !account.formula().additional()
                    && amount != null
                    && own.compareTo(amount) == 0;
            if (!repeatsContract) {
                facts.add(new OverCertified(
                        account.formula().id(),
                        certified.get(at),
                        own,
                        account.formula().path() + ".amount"));
            }
        }
        return facts;
    }
}
