package org.reajuste.engine.settlement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.contract.Certificate;
import org.reajuste.engine.contract.Contract;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Limit;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.input.Problems;
import org.reajuste.engine.stability.Internal;
import org.reajuste.engine.text.Likeness;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;

/** The ids that a contract's certificates go by. One that repeats across formulas is shown as {@code ID/FORMULA}. */
@Internal
public final class CertificateIds {
    private static final Messages MESSAGES = Messages.beside(CertificateIds.class);
    private static final int MOST_CHOICES = 5;

    private final Contract contract;
    private final Map<String, List<Certificate>> byId = new HashMap<>();
    private final Map<String, List<Certificate>> byIdAndFormula = new HashMap<>();
    private final IdentityHashMap<Certificate, String> formulas = new IdentityHashMap<>(0);
    private final Set<String> shared = new HashSet<>();

    public CertificateIds(Contract contract) {
        this.contract = contract;
        if (needsNoLookup(contract.certificates())) {
            return;
        }
        String sole =
                contract.formulas().size() == 1 ? contract.formulas().get(0).id() : null;
        for (Certificate certificate : contract.certificates()) {
            byId.computeIfAbsent(certificate.id(), id -> new ArrayList<>(1)).add(certificate);
            file(certificate, certificate.formula() == null ? sole : certificate.formula());
        }
        for (Certificate certificate : contract.certificates()) {
            if (!formulas.containsKey(certificate)) {
                file(certificate, inheritedFormula(certificate));
            }
        }
        byId.forEach((id, all) -> {
            if (all.size() > 1
                    && all.stream()
                                    .map(formulas::get)
                                    .filter(Objects::nonNull)
                                    .distinct()
                                    .count()
                            > 1) {
                shared.add(id);
            }
        });
    }

    /** Where nothing is corrected and no id can repeat across formulas, each certificate simply goes by its own id. */
    private static boolean needsNoLookup(List<Certificate> certificates) {
        boolean namesFormulas = false;
        for (int i = 0; i < certificates.size(); i++) {
            Certificate certificate = certificates.get(i);
            if (certificate.covers() instanceof Certificate.Correction) {
                return false;
            }
            namesFormulas |= certificate.formula() != null;
        }
        return !namesFormulas || certificates.stream().map(Certificate::id).allMatch(new HashSet<>()::add);
    }

    private void file(Certificate certificate, @Nullable String formula) {
        if (formula != null) {
            formulas.put(certificate, formula);
            byIdAndFormula
                    .computeIfAbsent(qualified(certificate.id(), formula), id -> new ArrayList<>(1))
                    .add(certificate);
        }
    }

    private static String qualified(String id, String formula) {
        return id + "/" + formula;
    }

    /** A correction that names no formula belongs to that of what it corrects. */
    private @Nullable String inheritedFormula(Certificate certificate) {
        Certificate target = certificate;
        for (int steps = 0; steps < Limit.NESTING.most() && !formulas.containsKey(target); steps++) {
            if (!(target.covers() instanceof Certificate.Correction link)
                    || named(link.of()).size() != 1) {
                return null;
            }
            target = named(link.of()).get(0);
        }
        return formulas.get(target);
    }

    private List<Certificate> named(String name) {
        return byId.getOrDefault(name, byIdAndFormula.getOrDefault(name, List.of()));
    }

    /** The id of a certificate in lines, findings and audits. */
    public String of(Certificate certificate) {
        String formula = !shared.isEmpty() && shared.contains(certificate.id()) ? formulas.get(certificate) : null;
        return formula == null ? certificate.id() : qualified(certificate.id(), formula);
    }

    /** The certificate that a correction names. Where several have that id, it is the one of its own formula. */
    Certificate namedBy(Certificate correction, String name, String path) {
        List<Certificate> named = named(name);
        if (named.size() == 1) {
            return named.get(0);
        } else if (named.isEmpty()) {
            // The nearest id is slow to find, and of many such faults only the first is shown.
            Text nearest = (language, notation) -> String.join(", ", Likeness.nearest(name, byId.keySet(), 1));
            throw new InputException(Problem.of(path, MESSAGES.text("unknown-corrected", name, nearest)));
        }
        String formula = formulas.get(correction);
        List<Certificate> own =
                formula == null ? List.of() : byIdAndFormula.getOrDefault(qualified(name, formula), List.of());
        if (own.size() == 1 && named.get(0).id().equals(own.get(0).id())) {
            return own.get(0);
        }
        List<String> choices = named.stream().limit(MOST_CHOICES).map(this::of).toList();
        throw new InputException(Problem.of(
                path,
                formula != null && own.isEmpty()
                        ? MESSAGES.text("corrected-elsewhere", name, formula, choices)
                        : MESSAGES.text("ambiguous-corrected", name, choices)));
    }

    /** Reports the ids that prove to be the same once formulas are known and lines are made. */
    void check(List<Work> works, Problems problems) {
        if (formulas.isEmpty()) {
            return;
        }
        for (Certificate certificate : contract.certificates()) {
            String formula = formulas.get(certificate);
            if (formula != null && repeatsWithin(certificate, formula)) {
                problems.add(
                        certificate.path() + ".id", MESSAGES.text("repeated-in-formula", certificate.id(), formula));
            }
        }
        if (!shared.isEmpty()) {
            checkMadeIds(works, problems);
        }
    }

    /** Two rows that state the same id and formula outright are left to the reader, which knows both places. */
    private boolean repeatsWithin(Certificate certificate, String formula) {
        Certificate first = byIdAndFormula
                .getOrDefault(qualified(certificate.id(), formula), List.of())
                .get(0);
        return !first.path().equals(certificate.path())
                && first.id().equals(certificate.id())
                && (certificate.covers() instanceof Certificate.Correction
                        || first.covers() instanceof Certificate.Correction
                        || !Objects.equals(first.formula(), certificate.formula()));
    }

    private void checkMadeIds(List<Work> works, Problems problems) {
        Map<String, String> owners = new HashMap<>();
        byId.keySet().forEach(id -> owners.put(id, id));
        contract.advances().forEach(advance -> owners.put(advance.id(), advance.id()));
        works.stream()
                .filter(work -> !shared.contains(work.certificate().id()))
                .forEach(
                        work -> owners.putIfAbsent(work.id(), work.certificate().id()));
        BiConsumer<String, Certificate> take = (made, certificate) -> {
            String owner = shared.contains(certificate.id()) ? owners.putIfAbsent(made, certificate.id()) : null;
            if (owner != null && !owner.equals(certificate.id())) {
                problems.add(certificate.path() + ".id", MESSAGES.text("made-id-taken", certificate.id(), made, owner));
            }
        };
        contract.certificates().forEach(certificate -> take.accept(of(certificate), certificate));
        works.stream().filter(work -> work.part() != null).forEach(work -> take.accept(work.id(), work.certificate()));
    }
}
