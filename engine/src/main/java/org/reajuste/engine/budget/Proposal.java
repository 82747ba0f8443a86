package org.reajuste.engine.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.formula.Component;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.index.Track;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.provision.Revisions;
import org.reajuste.engine.ruling.Finding;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.text.Messages;

/**
 * A formula drawn from a budget, before a regime has ruled on it.
 *
 * @param groups what went into each term, in the terms' order
 * @param tracking how it would have followed the budget, where indices were given
 */
public record Proposal(Formula formula, List<Group> groups, Optional<Tracking> tracking, List<Finding> findings) {
    private static final Messages MESSAGES = Messages.beside(Proposal.class);
    private static final int CREW_DECIMALS = 3;
    /** Percentages with three decimals, as mixes are printed. */
    private static final int MIX_DECIMALS = 5;

    private static final int ERROR_DECIMALS = 6;

    /** The root mean square error of the factor, beside that of grouping by size alone. */
    public record Tracking(YearMonth first, YearMonth last, int months, BigDecimal error, BigDecimal errorBySize) {}

    /** Indices with their history, which counts from a month on. */
    public record Past(Indices indices, YearMonth since) {
        /** The month that picks each index's base; null for the newest, where all history counts. */
        @Nullable
        YearMonth baseMonth() {
            return since.getYear() == Limit.FIRST_YEAR ? null : since;
        }
    }

    /** Groups a budget within the limits or, where that cannot be done, as near to them as its groups allow. */
    public static Proposal of(Budget budget, Wishes wishes, FormulaLimits limits, Optional<Past> past) {
        budget.requireCost(null);
        SortedBudget sorted = SortedBudget.of(budget.resources(), wishes, limits);
        Grouper grouper = Grouper.of(sorted, limits);
        Function<List<Integer>, List<Group>> groupsOf =
                grouping -> Stream.concat(sorted.settled().stream(), grouper.groups(grouping).stream())
                        .toList();
        List<Group> bySize = groupsOf.apply(grouper.bySize());
        Optional<History> history = past.map(known -> history(bySize, sorted, known, limits));
        List<Group> groups = Symbols.name(
                history.map(known -> groupsOf.apply(BestGrouping.of(
                                grouper,
                                grouping -> known.error(groupsOf.apply(grouping))
                                        .add(unmeasured(grouper.groups(grouping), known)))))
                        .orElse(bySize),
                limits);
        if (groups.size() > Limit.TERMS.most()
                || groups.stream().anyMatch(group -> group.weights().size() > Limit.TERMS.most())) {
            throw new InputException(Limit.TERMS.passed(null, "symbol"));
        }
        List<BigDecimal> coefficients = Shares.of(
                groups.stream().map(group -> Fraction.of(group.cost())).toList(), limits.decimals());
        List<Finding> findings = new ArrayList<>(budget.findings());
        groups.forEach(group -> findings.addAll(remarks(group, history)));
        return new Proposal(
                Formula.of(
                        BigDecimal.ZERO,
                        IntStream.range(0, groups.size())
                                .mapToObj(at -> term(groups.get(at), coefficients.get(at), at))
                                .toList()),
                groups,
                history.map(known -> new Tracking(
                        known.months().get(0),
                        Collections.max(known.months()),
                        known.months().size(),
                        shown(known.error(groups)),
                        shown(known.error(bySize)))),
                findings);
    }

    public BigDecimal total() {
        return Money.sum(groups, Group::cost);
    }

    /** A group without a history adds no error, which must not make it look like a good choice. */
    private static BigDecimal unmeasured(List<Group> groups, History history) {
        return Money.sum(groups, group -> history.knows(group) ? BigDecimal.ZERO : group.cost());
    }

    private static BigDecimal shown(BigDecimal error) {
        return error.setScale(ERROR_DECIMALS, RoundingMode.HALF_UP);
    }

    /** The indices that the choice turns on must all be known. A settled group without a history is left out. */
    private static History history(List<Group> bySize, SortedBudget sorted, Past past, FormulaLimits limits) {
        Map<String, Track> tracks = new HashMap<>();
        Problems needed = new Problems();
        for (Group group : bySize) {
            boolean settled = sorted.settled().contains(group) || group.equals(sorted.residue());
            if (!settled && group.weights().isEmpty()) {
                needed.add("", MESSAGES.text("history-needs-non-principal"));
            }
            Stream.concat(
                            group.weights().keySet().stream(),
                            group.resources().stream().map(Resource::index))
                    .distinct()
                    .forEach(index -> (settled ? new Problems() : needed)
                            .attempt(() -> past.indices().track(index, past.baseMonth(), Revisions.LATEST, "indices"))
                            .ifPresent(track -> tracks.put(index, track)));
        }
        needed.throwIfAny();
        // Any grouping may need the non-principal term.
        String residual = Objects.requireNonNullElse(sorted.residue().index(), "");
        if (limits.hasNonPrincipalTerm() && !residual.isEmpty()) {
            tracks.put(residual, past.indices().track(residual, past.baseMonth(), Revisions.LATEST, "indices"));
        }
        return new History(tracks, past.since(), sorted.total(), limits.mix());
    }

    private static Term term(Group group, BigDecimal coefficient, int position) {
        Map<String, Fraction> weights = group.weights();
        List<String> indices = List.copyOf(weights.keySet());
        boolean mixed = weights.size() > 1 || group.isCrew();
        List<BigDecimal> shares = mixed
                ? Shares.of(List.copyOf(weights.values()), group.isCrew() ? CREW_DECIMALS : MIX_DECIMALS)
                : List.of(BigDecimal.ONE);
        return new Term(
                group.symbol(),
                coefficient,
                group.role(),
                IntStream.range(0, indices.size())
                        .mapToObj(at -> new Component(indices.get(at), shares.get(at)))
                        .toList(),
                mixed,
                "formulas[0].terms[" + position + "]");
    }

    private static List<Finding> remarks(Group group, Optional<History> history) {
        List<Finding> remarks = new ArrayList<>();
        if (group.weights().isEmpty()) {
            remarks.add(Budget.finding(
                    Severity.WARNING,
                    group.role() == Role.OVERHEAD ? "overhead-index" : "non-principal-index",
                    group.symbol()));
        } else if (group.index() == null && !group.absorbed().isEmpty()) {
            remarks.add(Budget.finding(
                    Severity.NOTE,
                    "absorbed",
                    group.symbol(),
                    group.absorbed().stream().map(Resource::index).distinct().toList(),
                    Money.of(Resource.total(group.absorbed()))));
        }
        history.filter(known -> !known.knows(group))
                .ifPresent(known -> remarks.add(Budget.finding(Severity.NOTE, "no-history", group.symbol())));
        return remarks;
    }
}
