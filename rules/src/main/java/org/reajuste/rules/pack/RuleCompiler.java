package org.reajuste.rules.pack;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.definition.rule.Rule;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.ruling.LegalRule;
import org.reajuste.engine.text.Messages;

/** Compiles an added pack's DRL with the common rules, and traces what Drools refuses back to its line. */
final class RuleCompiler {
    private static final Messages MESSAGES = Messages.beside(RuleCompiler.class);
    private static final String SOURCES = "src/main/resources/";
    private static final int LONGEST_REASON = 300;

    private final KieServices kie = KieServices.get();
    private final ReleaseId release =
            kie.newReleaseId("org.reajuste.added", UUID.randomUUID().toString(), "1");
    private final Folder folder;
    private final Pack pack;

    /** What Drools says is wrong; the line is 0 where it gives none of the DRL's. */
    private record Refusal(int line, String reason) {}

    RuleCompiler(Folder folder, Pack pack) {
        this.folder = folder;
        this.pack = pack;
    }

    KieBase base() {
        List<String> texts = Stream.concat(
                        pack.ruleFiles().stream().map(folder::read), Stream.of(Pack.COMMON.read(Pack.COMMON_RULES)))
                .toList();
        try {
            List<Refusal> refusals = compile(texts);
            if (!refusals.isEmpty()) {
                throw new InputException(traced(refusals.get(0)));
            }
            KieBase base =
                    kie.newKieContainer(release, Pack.class.getClassLoader()).getKieBase();
            requireDeclared(base);
            return base;
        } finally {
            kie.getRepository().removeKieModule(release);
        }
    }

    private List<Refusal> compile(List<String> texts) {
        KieFileSystem files = kie.newKieFileSystem().generateAndWritePomXML(release);
        for (int i = 0; i < texts.size(); i++) {
            files.write(SOURCES + i + ".drl", texts.get(i).getBytes(StandardCharsets.UTF_8));
        }
        try {
            KieBuilder builder =
                    kie.newKieBuilder(files, Pack.class.getClassLoader()).buildAll(ExecutableModelProject.class);
            return builder.getResults().getMessages(Message.Level.ERROR).stream()
                    .map(message -> new Refusal(
                            String.valueOf(message.getPath()).endsWith(".drl") ? Math.max(0, message.getLine()) : 0,
                            message.getText()))
                    .toList();
        } catch (RuntimeException e) {
            return List.of(new Refusal(0, String.valueOf(e.getMessage())));
        }
    }

    /** Drools often blames the Java that it generated, so each file, and then each rule, is compiled alone. */
    private List<Problem> traced(Refusal whole) {
        List<Problem> problems = new ArrayList<>();
        for (String file : pack.ruleFiles()) {
            List<LegalRule> rules = pack.rules().stream()
                    .filter(rule ->
                            rule.place().equals(folder.place(file, rule.place().line())))
                    .toList();
            List<Refusal> outsideRules = compile(List.of(only(file, List.of(), rules)));
            if (outsideRules.isEmpty()) {
                trace(file, rules, rules, problems);
            } else {
                problems.add(problem(
                        folder.place(file, Math.max(1, outsideRules.get(0).line())), "", outsideRules.get(0)));
            }
        }
        return problems.isEmpty() ? List.of(problem(pack.place(), "", whole)) : problems;
    }

    private void trace(String file, List<LegalRule> suspects, List<LegalRule> all, List<Problem> problems) {
        List<Refusal> refusals = compile(List.of(only(file, suspects, all)));
        if (refusals.isEmpty()) {
            return;
        }
        if (suspects.size() > 1) {
            trace(file, suspects.subList(0, suspects.size() / 2), all, problems);
            trace(file, suspects.subList(suspects.size() / 2, suspects.size()), all, problems);
        } else {
            suspects.forEach(rule -> problems.add(problem(
                    folder.place(
                            file, Math.max(rule.place().line(), refusals.get(0).line())),
                    rule.name(),
                    refusals.get(0))));
        }
    }

    /** A file with its other rules blanked, and every line where it was. */
    private String only(String file, List<LegalRule> kept, List<LegalRule> all) {
        String text = folder.read(file);
        for (LegalRule rule : all) {
            text = kept.contains(rule)
                    ? text
                    : text.replace(rule.drl(), rule.drl().replaceAll("[^\n]", ""));
        }
        return text;
    }

    private static Problem problem(Place place, String rule, Refusal refusal) {
        String reason = refusal.reason().replaceAll("\\s+", " ").strip();
        return Problem.at(
                place,
                rule,
                MESSAGES.text("not-compiled", reason.substring(0, Math.min(reason.length(), LONGEST_REASON))));
    }

    /** A rule that was not read with its source and evidence would never fire, and nobody would know. */
    private void requireDeclared(KieBase base) {
        Set<String> declared = pack.rules().stream().map(LegalRule::name).collect(Collectors.toSet());
        List<Problem> undeclared = base.getKiePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .map(Rule::getName)
                .filter(name -> !declared.contains(name))
                .map(name -> Problem.at(placeOf(name), name, MESSAGES.text("undeclared-rule")))
                .toList();
        if (!undeclared.isEmpty()) {
            throw new InputException(undeclared);
        }
    }

    private Place placeOf(String rule) {
        for (String file : pack.ruleFiles()) {
            String code = Drl.withoutComments(folder.read(file));
            if (code.contains(rule)) {
                return folder.place(file, (int)
                        code.substring(0, code.indexOf(rule) + 1).lines().count());
            }
        }
        return pack.place();
    }
}
