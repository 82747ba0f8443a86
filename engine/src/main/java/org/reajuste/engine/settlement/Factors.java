package org.reajuste.engine.settlement;

import java.math.BigDecimal;
import java.time.Year;
import java.time.YearMonth;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.RandomAccess;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.index.Indices;
import org.reajuste.engine.index.Reading;
import org.reajuste.engine.index.Track;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.number.Fraction;
import org.reajuste.engine.number.Rounding;
import org.reajuste.engine.provision.MixRule;
import org.reajuste.engine.provision.NegativeRule;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.text.Messages;

/** The factors of one formula under one set of provisions. Each month is worked out once. */
final class Factors {
    /** How far back a formula may reach for indices that are not out yet. */
    private static final int MOST_MONTHS_BACK = 6;

    private static final Messages MESSAGES = Messages.beside(Factors.class);

    private final Formula formula;
    private final Provisions provisions;
    private final YearMonth baseMonth;
    private final List<List<Source>> sourcesByTerm = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final NavigableSet<YearMonth> monthsRead = new TreeSet<>();
    private final Rounding ratioRounding;
    private final Rounding termRounding;
    private final @Nullable ScaledTerms scaled;
    /** The factors worked out so far, each at the position of its month. */
    private @Nullable Factor[] byMonth = new Factor[64];

    /** The month in which the first of the series ends. */
    private YearMonth firstEnd = YearMonth.of(Year.MAX_VALUE, 1);

    /** One index of one term, with its base value. */
    record Source(Term term, String index, BigDecimal share, Track track, Reading base) {}

    Factors(Formula formula, YearMonth baseMonth, Provisions provisions, Indices indices) {
        this.formula = formula;
        this.baseMonth = baseMonth;
        this.provisions = provisions;
        monthsRead.add(baseMonth);
        ratioRounding = provisions.ratioRounding();
        termRounding = provisions.termRounding();
        Problems problems = new Problems();
        if (formula.terms().isEmpty() && formula.fixed().signum() == 0) {
            problems.add("formulas", MESSAGES.text("no-formula"));
        }
        for (Term term : formula.terms()) {
            if (term.components().isEmpty()) {
                problems.add(term.path(), MESSAGES.text("unbound-symbol", term.symbol()));
            }
            List<Source> ofTerm = new ArrayList<>();
            List<BigDecimal> shares = term.shares();
            for (int i = 0; i < shares.size(); i++) {
                String index = term.components().get(i).index();

                try {
                    Track track = indices.track(index, baseMonth, provisions.revisions(), term.path());
                    ofTerm.add(new Source(term, index, shares.get(i), track, track.read(baseMonth, term.path())));
                } catch (InputException e) {
                    e.problems().forEach(problems::add);
                }
            }
            sourcesByTerm.add(ofTerm);
            sources.addAll(ofTerm);
        }
        problems.throwIfAny();
        for (Source source : sources) {
            YearMonth end = source.track().last().orElseThrow();
            firstEnd = end.isBefore(firstEnd) ? end : firstEnd;
        }
        scaled = sources.size() == sourcesByTerm.size() ? ScaledTerms.of(sources, baseMonth, provisions) : null;
    }

    YearMonth baseMonth() {
        return baseMonth;
    }

    Source source(int term, int component) {
        return sourcesByTerm.get(term).get(component);
    }

    /** Each index with the months that it has been read in. */
    List<SeriesUse> uses() {
        NavigableSet<YearMonth> read = Collections.unmodifiableNavigableSet(monthsRead);
        List<SeriesUse> uses = new ArrayList<>(sources.size());
        for (Source source : sources) {
            uses.add(new SeriesUse(source.track(), source.term().path(), read));
        }
        return Collections.unmodifiableList(uses);
    }

    Factor at(YearMonth month) {
        YearMonth wanted = stepped(month);
        int position = position(wanted);
        if (position >= byMonth.length) {
            byMonth = Arrays.copyOf(byMonth, 2 * position);
        }
        Factor factor = byMonth[position];
        if (factor == null) {
            factor = compute(wanted);
            byMonth[position] = factor;
            monthsRead.add(factor.month());
        }
        return factor;
    }

    /** Even from the base month on, and odd before it. */
    private int position(YearMonth month) {
        int months = 12 * (month.getYear() - baseMonth.getYear()) + month.getMonthValue() - baseMonth.getMonthValue();
        return months >= 0 ? 2 * months : -2 * months - 1;
    }

    Factor scheduledFor(YearMonth period) {
        return at(Months.scheduled(period, provisions.indexMonth()));
    }

    YearMonth stepped(YearMonth month) {
        return Months.stepped(month, baseMonth, provisions);
    }

    /** One index alone in a month, or in its latest month where it ends before. */
    Reading read(Source source, YearMonth month) {
        return source.track()
                .read(available(stepped(month), List.of(source)), source.term().path());
    }

    private Factor compute(YearMonth wanted) {
        YearMonth month = wanted.isAfter(firstEnd) ? available(wanted, sources) : wanted;
        BigDecimal quick = scaled == null ? null : scaled.sum(month);
        boolean provisional = !month.equals(wanted);
        if (quick != null) {
            Fraction sum = Fraction.of(formula.fixed().add(quick));
            return factor(wanted, month, new TermsOnDemand(month), sum, provisional);
        }
        List<Factor.TermValue> terms = terms(month);
        Fraction sum = Fraction.of(formula.fixed());
        for (Factor.TermValue term : terms) {
            sum = sum.plus(term.product());
            for (Factor.IndexPair pair : term.indices()) {
                provisional |= pair.current().provisional() || pair.base().provisional();
            }
        }
        return factor(wanted, month, terms, sum, provisional);
    }

    private Factor factor(
            YearMonth wanted, YearMonth month, List<Factor.TermValue> terms, Fraction sum, boolean provisional) {
        Fraction rounded = provisions.factorRounding().apply(sum);
        boolean floored = provisions.negative() == NegativeRule.FLOOR && rounded.compareTo(Fraction.ONE) < 0;
        return new Factor(
                baseMonth,
                wanted,
                month,
                formula.fixed(),
                terms,
                sum,
                floored ? Fraction.ONE : rounded,
                floored,
                provisional);
    }

    private List<Factor.TermValue> terms(YearMonth month) {
        List<Factor.TermValue> terms = new ArrayList<>(sourcesByTerm.size());
        for (List<Source> ofTerm : sourcesByTerm) {
            Factor.IndexPair[] pairs = new Factor.IndexPair[ofTerm.size()];
            for (int i = 0; i < pairs.length; i++) {
                Source source = ofTerm.get(i);
                Reading current = source.track().read(month, source.term().path());
                pairs[i] = new Factor.IndexPair(source.share(), source.base(), current);
            }
            terms.add(value(ofTerm.get(0).term(), List.of(pairs)));
        }
        return Collections.unmodifiableList(terms);
    }

    /** The working of a month, drawn up when it is first read. Threads that race only draw it up twice. */
    private final class TermsOnDemand extends AbstractList<Factor.TermValue> implements RandomAccess {
        private final YearMonth month;
        private volatile @Nullable List<Factor.TermValue> terms;

        TermsOnDemand(YearMonth month) {
            this.month = month;
        }

        @Override
        public Factor.TermValue get(int position) {
            List<Factor.TermValue> known = terms;
            if (known == null) {
                known = terms(month);
                terms = known;
            }
            return known.get(position);
        }

        @Override
        public int size() {
            return sourcesByTerm.size();
        }
    }

    private Factor.TermValue value(Term term, List<Factor.IndexPair> pairs) {
        Factor.Averages averages = null;
        Fraction ratio = Fraction.ZERO;
        if (!term.mixed()) {
            ratio = ratio(pairs.get(0).current().value(), pairs.get(0).base().value());
        } else if (provisions.mix() == MixRule.RATIO_OF_AVERAGES) {
            averages = new Factor.Averages(
                    average(pairs, Factor.IndexPair::base), average(pairs, Factor.IndexPair::current));
            if (averages.base().signum() == 0) {
                throw new InputException(
                        Problem.of(term.path(), MESSAGES.text("mix-rounds-to-zero", term.symbol(), baseMonth)));
            }
            ratio = ratio(averages.current(), averages.base());
        } else {
            for (Factor.IndexPair pair : pairs) {
                ratio = ratio.plus(
                        ratio(pair.current().value(), pair.base().value()).times(pair.share()));
            }
        }
        Fraction product = termRounding.apply(ratio.times(term.coefficient()));
        return new Factor.TermValue(term, pairs, averages, ratio, product);
    }

    private Fraction ratio(Fraction current, Fraction base) {
        return ratioRounding.apply(current.over(base));
    }

    private Fraction average(List<Factor.IndexPair> pairs, Function<Factor.IndexPair, Reading> side) {
        Fraction sum = Fraction.ZERO;
        for (Factor.IndexPair pair : pairs) {
            sum = sum.plus(
                    provisions.mixLineRounding().apply(side.apply(pair).value().times(pair.share())));
        }
        return sum;
    }

    /** The month wanted or, where a series ends before it, the latest month that all have. */
    private static YearMonth available(YearMonth wanted, List<Source> sources) {
        List<Source> ended = new ArrayList<>(0);
        for (Source source : sources) {
            if (source.track().last().orElseThrow().isBefore(wanted)) {
                ended.add(source);
            }
        }
        if (ended.isEmpty()) {
            return wanted;
        }
        Problems problems = new Problems();
        for (Source source : sources) {
            // A hole is a fault even where another series sends the formula back.
            if (!ended.contains(source) && !source.track().has(wanted)) {
                problems.attempt(() -> source.track().read(wanted, source.term().path()));
            }
        }
        problems.throwIfAny();
        for (int back = 1; back <= MOST_MONTHS_BACK; back++) {
            YearMonth month = wanted.minusMonths(back);
            if (sources.stream().allMatch(source -> source.track().has(month))) {
                return month;
            }
        }
        throw new InputException(ended.stream()
                .map(source -> Problem.of(
                        source.term().path(),
                        MESSAGES.text(
                                "series-ends",
                                source.index(),
                                wanted,
                                source.track().last().orElseThrow(),
                                MOST_MONTHS_BACK)))
                .toList());
    }

    /** Every fault that reading these months would meet, so that they are reported together. */
    void explain(Collection<YearMonth> months, Problems problems) {
        for (YearMonth wanted : months) {
            problems.attempt(() -> available(stepped(wanted), sources))
                    .ifPresent(month -> sources.forEach(source -> problems.attempt(
                            () -> source.track().read(month, source.term().path()))));
        }
    }
}
