package org.reajuste.rules.pack;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.reajuste.engine.contract.Kind;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.provision.Provision;
import org.reajuste.engine.provision.Provisions;
import org.reajuste.engine.ruling.ApplicableLaw;
import org.reajuste.engine.ruling.LawChange;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.ruling.Norm;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.stability.Internal;
import org.reajuste.engine.stability.PublicApi;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;
import org.reajuste.rules.screen.ScreenedRules;

/**
 * One jurisdiction's regimes, rules and messages. Its rules are made ready to run when first needed. Thread-safe.
 *
 * @deprecated Outside Reajuste, use {@code Reajuste.withPacks} and {@code Reajuste.regimes}. This type exposes Drools
 *     and was never meant to be public.
 */
@Deprecated
@PublicApi
public final class Pack {
    static final Folder COMMON = Folder.builtIn("common");
    static final String COMMON_RULES = "findings.drl";

    private static final String PHRASES = "phrases.yaml";
    private static final Messages MESSAGES = Messages.beside(Pack.class);

    private final Folder folder;
    private final Messages words;
    private final List<Regime> regimes;
    private final List<String> ruleFiles;
    private final NormCatalogue norms;
    private final Map<String, NavigableSet<LocalDate>> changes = new ConcurrentHashMap<>();
    private final Supplier<List<RuleFile>> files = new Once<>(this::readFiles);
    private final Supplier<Map<String, RuleOutline>> outlines = new Once<>(this::outlinesByName);
    private final Supplier<Map<String, Wait>> waits = new Once<>(this::findWaits);
    private final Supplier<List<LegalRule>> rules = new Once<>(this::readRules);
    private final Supplier<CompiledRules> compiled;

    private final Supplier<Set<Provision>> provisionsRead = new Once<>(this::findProvisionsRead);
    private final Map<List<?>, Scope> scopes = new ConcurrentHashMap<>();
    private final Map<Scope, Optional<ScreenedRules>> screened = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Map<Provision, String>, Provisions> regimeProvisions = new ConcurrentHashMap<>();

    /**
     * The rules that concern one kind of contract under one regime, between two changes of the law.
     *
     * @param rules by name, each citing the norms in force
     * @param limits the facts for the figures that they declare
     * @param checks those that can raise an error or a warning
     */
    public record Scope(
            Map<String, LegalRule> rules,
            List<org.reajuste.rules.fact.Limit> limits,
            List<LegalRule> checks,
            List<ApplicableLaw.NormInForce> norms) {
        public Scope(Map<String, LegalRule> rules, List<org.reajuste.rules.fact.Limit> limits, List<LegalRule> checks) {
            this(rules, limits, checks, List.of());
        }
    }

    /**
     * What a rule with {@code not}, {@code forall}, {@code accumulate} or {@code collect} over later facts waits for.
     *
     * @param round before which it must not fire
     * @param needs without which those facts are missing only for want of data
     */
    @Internal
    public record Wait(Round round, Set<LegalRule.Need> needs) {}

    Pack(Folder folder, Function<Pack, CompiledRules> compiler) {
        this.folder = folder;
        words = folder.messages(COMMON);
        Descriptor descriptor = new Descriptor(folder, words);
        regimes = descriptor.regimes();
        ruleFiles = descriptor.ruleFiles();
        norms = descriptor.norms();
        compiled = new Once<>(() -> compiler.apply(this));
    }

    private List<RuleFile> readFiles() {
        Problems problems = new Problems();
        List<RuleFile> all = new ArrayList<>();
        ruleFiles.forEach(file -> problems.attempt(() -> all.add(RuleFile.read(folder, file))));
        problems.throwIfAny();
        all.add(RuleFile.read(COMMON, COMMON_RULES));
        return List.copyOf(all);
    }

    private Map<String, RuleOutline> outlinesByName() {
        Map<String, RuleOutline> byName = new HashMap<>();
        files().forEach(file -> file.rules().forEach(rule -> byName.put(rule.name(), rule)));
        return byName;
    }

    private List<LegalRule> readRules() {
        Problems problems = new Problems();
        List<LegalRule> all = new ArrayList<>();
        Drl drl = new Drl(outlines.get(), regimes.stream().map(Regime::id).toList(), norms, words);
        for (RuleFile file : files()) {
            file.rules().forEach(rule -> problems.attempt(() -> all.add(drl.rule(file, rule))));
        }
        Set<String> names = new HashSet<>();
        for (LegalRule rule : all) {
            if (!names.add(rule.name())) {
                problems.add(Problem.at(rule.place(), MESSAGES.text("repeated", rule.name())));
            }
        }
        problems.throwIfAny();
        return List.copyOf(all);
    }

    /** The pack's DRL files, and last that of the common rules. */
    List<RuleFile> files() {
        return files.get();
    }

    /** The text of the common phrases for reading clauses and then of its own, if it has any, by the name of each file. */
    @Internal
    public Map<String, String> phrases() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Folder each : List.of(COMMON, folder)) {
            each.reader()
                    .apply(PHRASES)
                    .ifPresent(text -> texts.put(each.place(PHRASES, 0).file(), text));
        }
        return texts;
    }

    public String code() {
        return regimes.get(0).jurisdiction().code();
    }

    public Place place() {
        return folder.place(Descriptor.FILE, 0);
    }

    public List<Regime> regimes() {
        return regimes;
    }

    public List<LegalRule> rules() {
        return rules.get();
    }

    KieBase base() {
        return compiled.get().base();
    }

    /**
     * A new session. It must stay thread-safe although one thread uses it: otherwise Drools shares each rule's
     * arguments among sessions, and a finding can land in another contract.
     */
    public KieSession newSession() {
        return base().newKieSession();
    }

    /** The provisions that some rule's {@code Provision} pattern could match. */
    public Set<Provision> provisionsRead() {
        return provisionsRead.get();
    }

    private Set<Provision> findProvisionsRead() {
        Set<Provision> read = EnumSet.noneOf(Provision.class);
        outlines.get().values().forEach(rule -> read.addAll(rule.conditions().provisionsRead()));
        return read;
    }

    /** The rules that have to wait, by name. */
    @Internal
    public Map<String, Wait> waits() {
        return waits.get();
    }

    private Map<String, Wait> findWaits() {
        Map<String, Wait> found = new HashMap<>();
        for (RuleOutline rule : outlines.get().values()) {
            Conditions conditions = rule.inheriting(outlines.get()).conditions();
            if (conditions.round() != Round.CONTRACT) {
                found.put(rule.name(), new Wait(conditions.round(), conditions.needs()));
            }
        }
        return Map.copyOf(found);
    }

    public Text wording(LegalRule rule, Object[] arguments) {
        return words.text(rule.name(), arguments);
    }

    public List<Norm> norms(Regime regime) {
        return norms.of(regime);
    }

    /** The days on which the regime begins, or a norm or a rule of it begins or has ended. */
    public NavigableSet<LocalDate> changes(Regime regime) {
        NavigableSet<LocalDate> known = changes.get(regime.id());
        return known != null
                ? known
                : changes.computeIfAbsent(regime.id(), id -> {
                    List<LegalRule> own = rules().stream()
                            .filter(rule -> rule.belongsTo(regime))
                            .toList();
                    NavigableSet<LocalDate> days = new TreeSet<>();
                    LawChange.of(regime, norms(regime), own).forEach(change -> days.add(change.day()));
                    return Collections.unmodifiableNavigableSet(days);
                });
    }

    /** Throws where some rule has no source, or two share a limit, on any day of any regime. */
    public void requireWholeScopes() {
        Problems problems = new Problems();
        for (Regime regime : regimes) {
            for (Kind kind : Kind.values()) {
                Stream.concat(Stream.of(LocalDate.MIN), changes(regime).stream())
                        .forEach(day -> problems.attempt(() -> scope(regime, kind, day)));
            }
        }
        problems.throwIfAny();
    }

    /** The latest rules. */
    public Scope scope(Regime regime, Kind kind) {
        return scope(regime, kind, LocalDate.MAX);
    }

    /** The rules of a day. One outside the regime's own dates counts as its nearest day. */
    public Scope scope(Regime regime, Kind kind, LocalDate lawAt) {
        LocalDate day = regime.inForce().nearest(lawAt);
        LocalDate since = changes(regime).floor(day);
        return scopes.computeIfAbsent(Arrays.asList(regime.id(), kind, since), unused -> {
            NormsOfDay inForce = new NormsOfDay(norms(regime), norms.all(), day);
            Text when = since == null ? MESSAGES.text("any-early-day") : Text.of(since);
            List<LegalRule> within = rules().stream()
                    .filter(rule -> rule.belongsTo(regime)
                            && rule.concerns(kind)
                            && rule.basis().inForce().on(day))
                    .map(rule -> rule.citing(inForce.source(rule.basis())
                            .orElseThrow(() -> new InputException(Problem.at(
                                    rule.place(), rule.name(), MESSAGES.text("no-norm-in-force", regime.id(), when))))))
                    .toList();
            Map<String, org.reajuste.rules.fact.Limit> limits = new LinkedHashMap<>();
            for (LegalRule rule : within) {
                rule.limits().forEach((name, value) -> {
                    if (limits.put(name, new org.reajuste.rules.fact.Limit(name, value)) != null) {
                        throw new InputException(
                                Problem.at(rule.place(), rule.name(), MESSAGES.text("repeated", name)));
                    }
                });
            }
            return new Scope(
                    within.stream().collect(Collectors.toUnmodifiableMap(LegalRule::name, Function.identity())),
                    List.copyOf(limits.values()),
                    within.stream()
                            .filter(rule -> rule.severity() != null && rule.severity() != Severity.NOTE)
                            .toList(),
                    inForce.listed());
        });
    }

    /** The rules of one of this pack's scopes, ready to be screened; empty where some of them cannot be. */
    @Internal
    public Optional<ScreenedRules> screened(Scope scope) {
        return screened.computeIfAbsent(
                scope,
                first -> ScreenedRules.of(
                        rules().stream()
                                .map(rule -> scope.rules().get(rule.name()))
                                .filter(Objects::nonNull)
                                .toList(),
                        compiled.get().rules(),
                        scope.limits(),
                        this::newSession));
    }

    /** Parses provisions. A regime's own are few and are kept; those with clauses could be of any number. */
    public Provisions provisions(Map<Provision, String> values, boolean regimesOwn) {
        return regimesOwn ? regimeProvisions.computeIfAbsent(values, Provisions::of) : Provisions.of(values);
    }
}
