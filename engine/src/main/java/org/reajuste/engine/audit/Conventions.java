package org.reajuste.engine.audit;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reajuste.engine.contract.Claim;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.provision.MonthRule;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.ruling.Statement;
import org.reajuste.engine.settlement.Factor;
import org.reajuste.engine.settlement.Line;
import org.reajuste.engine.settlement.Months;
import org.reajuste.engine.settlement.Work;
import org.reajuste.engine.text.Keyword;

/** The other values that each provision might have been given, without those that cannot touch this contract. */
final class Conventions {
    private static final List<String> ROUNDINGS = List.of("none", "2", "3", "4", "5", "6");
    private static final List<String> FREQUENCIES = List.of("1", "2", "3", "4", "6", "12");
    private static final List<Integer> FREEZES = List.of(0, 3, 6, 12);

    private Conventions() {}

    /** A provision with another value. */
    record Change(Provision provision, String value) {}

    /** In the order of the provisions. */
    static List<Change> besides(Statement lawful) {
        Provisions provisions = lawful.settlement().provisions();
        return Stream.of(Provision.values())
                .filter(provision -> touches(provision, lawful.contract()))
                .flatMap(provision -> values(provision, lawful)
                        .distinct()
                        .filter(value -> !value.equals(provisions.spelled(provision)))
                        .map(value -> new Change(provision, value)))
                .toList();
    }

    private static boolean touches(Provision provision, Contract contract) {
        return switch (provision) {
            case METHOD ->
                contract.certificates().stream()
                        .anyMatch(certificate -> !certificate.items().isEmpty());
            case MIX, ROUNDING_MIX_LINE ->
                contract.formulas().stream()
                        .flatMap(formula -> formula.terms().stream())
                        .anyMatch(Term::mixed);
            case ADVANCE -> !contract.advances().isEmpty();
            case DELAY -> !contract.schedule().isEmpty();
            default -> true;
        };
    }

    private static Stream<String> values(Provision provision, Statement lawful) {
        Provisions provisions = lawful.settlement().provisions();
        return switch (provision) {
            case BASE_MONTH ->
                Stream.concat(
                                neighbours(provisions.baseMonth()),
                                anchored(true)
                                        .filter(rule -> rule.baseMonth(lawful.contract()
                                                        .heading()
                                                        .dates())
                                                .isPresent()))
                        .map(MonthRule::toString);
            // Unshifted, the end of a period is in the period's own month.
            case INDEX_MONTH ->
                Stream.of(
                                neighbours(provisions.indexMonth()),
                                anchored(false).filter(rule -> rule.anchor() != MonthRule.Anchor.PERIOD_END),
                                neighbours(new MonthRule(MonthRule.Anchor.PERIOD, 0, 0)))
                        .flatMap(Function.identity())
                        .map(MonthRule::toString);
            case EVERY_MONTHS -> FREQUENCIES.stream();
            case FROZEN_MONTHS ->
                freezes(lawful).sorted().map(String::valueOf).flatMap(months -> provision.canonical(months).stream());
            default ->
                provision.isRounding()
                        ? ROUNDINGS.stream()
                        : provision.choices().stream().map(Keyword::key);
        };
    }

    /** The usual lengths, those beside the contract's own, and the shortest that covers every claim of nothing. */
    private static Stream<Integer> freezes(Statement lawful) {
        Provisions provisions = lawful.settlement().provisions();
        int own = provisions.frozenMonths();
        Optional<Integer> claimed = lawful.settlement().lines().stream()
                .filter(Conventions::claimsNothing)
                .flatMap(line -> Stream.ofNullable(line.factor())
                        .map(Factor::baseMonth)
                        .map(base -> base.until(Months.unfrozen(line, base, provisions), ChronoUnit.MONTHS)))
                .map(months -> Math.toIntExact(months) + 1)
                .max(Comparator.naturalOrder());
        return Stream.of(
                        FREEZES.stream(),
                        own == 0 ? Stream.<Integer>empty() : Stream.of(own - 1, own + 1),
                        claimed.stream())
                .flatMap(Function.identity());
    }

    private static boolean claimsNothing(Line line) {
        Work work = line.work();
        Claim claim = work == null
                ? Objects.requireNonNull(line.advance()).advance().claimed()
                : work.certificate().claimed();
        if (claim == null) {
            return false;
        }
        BigDecimal factor = claim.factor();
        BigDecimal readjustment = claim.readjustment();
        return factor == null
                ? readjustment != null && readjustment.signum() == 0
                : factor.compareTo(BigDecimal.ONE) == 0;
    }

    private static Stream<MonthRule> neighbours(MonthRule rule) {
        return Stream.of(rule.plusMonths(-1), rule.plusMonths(1));
    }

    private static Stream<MonthRule> anchored(boolean ofTender) {
        return MonthRule.Anchor.all(ofTender).stream().map(anchor -> new MonthRule(anchor, 0, 0));
    }
}
