package org.reajuste.rules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.text.Messages;
import org.reajuste.rules.pack.BuiltInPacks;
import org.reajuste.rules.pack.Pack;

/** Every pack that contracts can be ruled under. Built-in packs are loaded when first needed. Thread-safe. */
public final class Rulebook {
    private static final Messages MESSAGES = Messages.beside(Rulebook.class);

    private final Map<String, Supplier<Pack>> packs;

    private Rulebook(Map<String, Supplier<Pack>> packs) {
        this.packs = packs;
    }

    public static Rulebook builtIn() {
        return new Rulebook(BuiltInPacks.all());
    }

    public List<String> codes() {
        return List.copyOf(packs.keySet());
    }

    public List<Regime> regimes() {
        return packs.values().stream()
                .flatMap(pack -> pack.get().regimes().stream())
                .toList();
    }

    /** The regime of an id; {@code path} is blamed where there is none. */
    public Regime regime(String id, String path) {
        List<Regime> regimes = regimes();
        return regimes.stream()
                .filter(regime -> regime.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Problem.of(path, MESSAGES.text("unknown-regime", id, Tenders.ids(regimes)))));
    }

    /** The regime that governs a jurisdiction's tenders today. */
    public Regime current(String code) {
        return Tenders.current(pack(code).regimes());
    }

    /** The regime that a contract names, else the one in force on the date of its tender, else the current one. */
    public Regime regimeOf(Contract contract) {
        return Tenders.regimeOf(
                contract, pack(contract.heading().jurisdiction()).regimes());
    }

    /** A regime's rules in the order of their files, the common ones last. */
    public List<LegalRule> rules(Regime regime) {
        return pack(regime.jurisdiction().code()).rules().stream()
                .filter(rule -> rule.belongsTo(regime))
                .toList();
    }

    /**
     * Decides the provisions of a contract.
     *
     * @throws InputException where two rules conflict or a provision is left unset
     */
    public Hearing hear(Brief brief) {
        return new Hearing(pack(brief.regime().jurisdiction().code()), brief);
    }

    private Pack pack(String code) {
        Supplier<Pack> pack = packs.get(code.toUpperCase(Locale.ROOT));
        if (pack == null) {
            throw new InputException(Problem.of("jurisdiction", MESSAGES.text("unknown-jurisdiction", code, codes())));
        }
        return pack.get();
    }
}
