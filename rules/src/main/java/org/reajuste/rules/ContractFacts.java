package org.reajuste.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Advance;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.contract.DayOrMonth;
import org.reajuste.engine.contract.Heading;
import org.reajuste.engine.formula.Formula;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.formula.Term;
import org.reajuste.engine.index.Derivation;
import org.reajuste.engine.number.Money;
import org.reajuste.engine.provision.MonthRule;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.ruling.Stipulation;
import org.reajuste.engine.settlement.CertificateIds;
import org.reajuste.engine.settlement.Ledger;
import org.reajuste.rules.fact.Advances;
import org.reajuste.rules.fact.BaseMonth;
import org.reajuste.rules.fact.BorrowedBaseMonth;
import org.reajuste.rules.fact.Clause;
import org.reajuste.rules.fact.Duration;
import org.reajuste.rules.fact.Fact;
import org.reajuste.rules.fact.Span;

/** The facts that a contract gives before anything is settled. Facts share their names with the engine's types. */
final class ContractFacts {
    private static final int USUAL_OTHER_FACTS = 24;

    private static final List<AdvanceKind> ADVANCE_KINDS = List.of(
            new AdvanceKind("all", advance -> true),
            new AdvanceKind("direct", advance -> advance.materials() == null && !advance.progress()),
            new AdvanceKind("progress", Advance::progress),
            new AdvanceKind("materials", advance -> advance.materials() != null));

    private final RulingRequest request;
    private final Contract contract;

    private record AdvanceKind(String name, Predicate<Advance> includes) {}

    ContractFacts(RulingRequest request) {
        this.request = request;
        contract = request.contract();
    }

    /** The facts of the first round, from which the rules decide the provisions. */
    List<Fact> stated() {
        List<Fact> facts = new ArrayList<>(contract.certificates().size() + USUAL_OTHER_FACTS);
        Map<String, Integer> formulasByWork = new LinkedHashMap<>();
        int original = 0;
        for (Formula formula : contract.formulas()) {
            var fact = formula(formula);
            facts.add(fact);
            facts.addAll(fact.members());
            formulasByWork.merge(formula.work(), formula.additional() ? 0 : 1, Integer::sum);
            original += formula.additional() ? 0 : 1;
        }
        formulasByWork.forEach((work, count) -> facts.add(new org.reajuste.rules.fact.Work(work, count)));
        facts.add(heading(original));
        addAdvances(facts);
        CertificateIds ids = new CertificateIds(contract);
        for (Certificate certificate : contract.certificates()) {
            facts.add(new org.reajuste.rules.fact.Certificate(
                    ids.of(certificate),
                    certificate.amount(),
                    certificate.covers() instanceof Certificate.Correction,
                    certificate.excused(),
                    certificate.items().size(),
                    certificate.path()));
        }
        duration(contract.heading()).ifPresent(facts::add);
        facts.addAll(ProgressFacts.of(request));
        facts.addAll(TableFacts.of(contract.remarks()));
        Optional.ofNullable(request.document()).map(DocumentFacts::of).ifPresent(facts::addAll);
        return facts;
    }

    private Fact heading(int formulas) {
        Heading heading = contract.heading();
        DayOrMonth tender = request.tender().orElse(null);
        return new org.reajuste.rules.fact.Contract(
                request.regime().id(),
                heading.kind(),
                heading.pricing(),
                request.currency(),
                tender,
                tender == null || request.hypothetical() || RegimeSelection.governs(request.regime(), tender),
                Objects.requireNonNullElse(heading.durationMonths(), 0),
                formulas);
    }

    private org.reajuste.rules.fact.Formula formula(Formula formula) {
        Set<String> indices = new LinkedHashSet<>();
        List<org.reajuste.rules.fact.Term> terms = new ArrayList<>();
        for (Term term : formula.terms()) {
            terms.add(term(formula, term));
            for (int i = 0; i < term.components().size(); i++) {
                indices.add(term.components().get(i).index());
            }
        }
        return new org.reajuste.rules.fact.Formula(
                formula.id(),
                formula.additional(),
                formula.baseMonth() != null,
                formula.fixed(),
                formula.sum(),
                terms,
                notDerived(indices, Derivation.Operation.LINK),
                notDerived(indices, Derivation.Operation.DIVIDE),
                repeatedSymbols(formula),
                formula.path());
    }

    private static List<String> repeatedSymbols(Formula formula) {
        Set<String> symbols = new HashSet<>();
        for (int i = 0; i < formula.terms().size(); i++) {
            symbols.add(formula.terms().get(i).symbol());
        }
        if (symbols.size() == formula.terms().size()) {
            return List.of();
        }
        Set<List<?>> seen = new HashSet<>();
        return formula.terms().stream()
                .filter(term -> !term.components().isEmpty() && !seen.add(List.of(term.symbol(), term.components())))
                .map(Term::symbol)
                .distinct()
                .toList();
    }

    private List<String> notDerived(Set<String> indices, Derivation.Operation operation) {
        List<String> plain = new ArrayList<>(indices.size());
        for (String index : indices) {
            if (!request.indices().derives(index, operation)) {
                plain.add(index);
            }
        }
        return plain;
    }

    private org.reajuste.rules.fact.Term term(Formula formula, Term term) {
        Role usual = request.regime().jurisdiction().symbols().getOrDefault(term.symbol(), Role.OTHER);
        return new org.reajuste.rules.fact.Term(
                formula.id(),
                term.symbol(),
                term.coefficient(),
                Objects.requireNonNullElse(term.role(), usual),
                term.components().size(),
                term.mixed(),
                sum(term.shares()),
                term.printedMix() == null ? "" : term.printedMix().key(),
                term.path());
    }

    private static Optional<Duration> duration(Heading heading) {
        Integer days = heading.durationDays();
        DayOrMonth start = heading.dates().start() == null
                ? heading.dates().signed()
                : heading.dates().start();
        if (days == null) {
            return Optional.empty();
        } else if (start == null) {
            return Optional.of(new Duration(days, false, false));
        }
        boolean within = withinOneYear(start.latest(), days);
        return Optional.of(new Duration(days, within == withinOneYear(start.earliest(), days), within));
    }

    private static boolean withinOneYear(LocalDate first, int days) {
        return first.plusDays(days - 1L).getYear() == first.getYear();
    }

    private void addAdvances(List<Fact> facts) {
        if (contract.advances().isEmpty()) {
            return;
        }
        BigDecimal whole = request.amount().orElse(null);
        for (AdvanceKind kind : ADVANCE_KINDS) {
            BigDecimal sum = null;
            for (Advance advance : contract.advances()) {
                if (kind.includes().test(advance)) {
                    sum = Objects.requireNonNullElse(sum, Money.ZERO).add(advance.amount());
                }
            }
            if (sum != null) {
                facts.add(new Advances(kind.name(), sum, whole));
            }
        }
    }

    /** The facts of the second round, which follow from the provisions in force. Only the provisions that some rule could match become facts. */
    List<Fact> following(Map<Provision, Stipulation> stipulations, Optional<Ledger.Span> span, Set<Provision> read) {
        List<Fact> facts = new ArrayList<>();
        stipulations.forEach((provision, its) -> {
            if (read.contains(provision)) {
                facts.add(new org.reajuste.rules.fact.Provision(
                        provision.key(), its.value(), its.regimeValue(), its.byContract(), its.mandatory()));
            }
            if (its.byContract()) {
                facts.add(new Clause(
                        provision.key(),
                        provision.label(),
                        its.value(),
                        its.regimeValue(),
                        its.mandatory(),
                        its.citation()));
            }
        });
        Stipulation rule = Objects.requireNonNull(stipulations.get(Provision.BASE_MONTH));
        baseMonth(rule, contract.baseMonth(), "").ifPresent(facts::add);
        for (Formula formula : contract.formulas()) {
            if (!formula.additional()) {
                baseMonth(rule, formula.baseMonth(), formula.path() + ".").ifPresent(facts::add);
            }
        }
        YearMonth stated = contract.baseMonth();
        if (request.hypothetical() && stated != null) {
            facts.add(new BorrowedBaseMonth(stated, rule.value()));
        }
        span.ifPresent(months -> facts.add(new Span(months.first(), months.last())));
        return facts;
    }

    private Optional<BaseMonth> baseMonth(Stipulation stipulation, @Nullable YearMonth stated, String owner) {
        if (stated == null) {
            return Optional.empty();
        }
        String rule = stipulation.mandatory() ? stipulation.regimeValue() : stipulation.value();
        return MonthRule.ofBase(rule)
                .baseMonth(contract.heading().dates())
                .map(byRule -> new BaseMonth(
                        !owner.isEmpty(),
                        stated,
                        byRule,
                        rule,
                        stipulation.mandatory(),
                        stipulation.citation(),
                        owner + "baseMonth"));
    }

    private static BigDecimal sum(List<BigDecimal> shares) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal share : shares) {
            sum = sum.add(share);
        }
        return sum;
    }
}
