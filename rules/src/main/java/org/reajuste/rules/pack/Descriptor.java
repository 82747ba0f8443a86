package org.reajuste.rules.pack;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.formula.Role;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.ruling.Evidence;
import org.reajuste.engine.ruling.Jurisdiction;
import org.reajuste.engine.ruling.Regime;
import org.reajuste.engine.text.Keyword;
import org.reajuste.engine.text.Messages;
import org.reajuste.engine.text.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A pack's {@code pack.yaml}: its jurisdiction, its regimes with their dates, and its DRL files. */
final class Descriptor {
    static final String FILE = "pack.yaml";

    private static final Messages MESSAGES = Messages.beside(Descriptor.class);
    private static final List<String> KEYS =
            List.of("format", "code", "version", "currency", "symbols", "rules", "regimes");
    private static final List<String> REGIME_KEYS = List.of("id", "from", "byName", "source", "evidence");

    private final Folder folder;
    private final Messages words;
    private final Node root;
    private final Map<String, Node> fields;

    Descriptor(Folder folder, Messages words) {
        this.folder = folder;
        this.words = words;
        try {
            root = new Compose(LoadSettings.builder().build())
                    .composeString(folder.read(FILE))
                    .orElseThrow(() -> fault(Optional.empty(), MESSAGES.text("missing-key", "code")));
        } catch (MarkedYamlEngineException e) {
            throw fault(e.getProblemMark(), MESSAGES.text("unreadable", e.getProblem()));
        } catch (YamlEngineException e) {
            throw fault(Optional.empty(), MESSAGES.text("unreadable", e.getMessage()));
        }
        fields = mapping(root, KEYS);
        optional(fields, "format", text -> Optional.of(text).filter("1"::equals), "1");
    }

    List<String> ruleFiles() {
        return sequence(required(fields, "rules", root)).stream()
                .map(this::text)
                .toList();
    }

    /** The regimes in the order written. Each dated one is in force until the day before the next. */
    List<Regime> regimes() {
        Jurisdiction jurisdiction = jurisdiction();
        List<Node> nodes = sequence(required(fields, "regimes", root));
        List<Regime> regimes = new ArrayList<>();
        Regime next = null;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Regime regime = regime(nodes.get(i), jurisdiction, next);
            if (regimes.stream().anyMatch(later -> later.id().equals(regime.id()))) {
                throw fault(nodes.get(i).getStartMark(), MESSAGES.text("repeated", regime.id()));
            }
            regimes.add(0, regime);
            next = regime.byName() ? next : regime;
        }
        if (next == null) {
            throw fault(root.getStartMark(), MESSAGES.text("no-current-regime"));
        }
        return List.copyOf(regimes);
    }

    private Regime regime(Node node, Jurisdiction jurisdiction, @Nullable Regime next) {
        Map<String, Node> regime = mapping(node, REGIME_KEYS);
        String id = matching(required(regime, "id", node), "[a-z0-9][a-z0-9-]*");
        boolean byName = regime.containsKey("byName")
                && matching(required(regime, "byName", node), "true|false").equals("true");
        LocalDate from = optional(regime, "from", Descriptor::day, "YYYY-MM-DD").orElse(null);
        LocalDate until = null;
        if (next != null && !byName) {
            LocalDate nextFrom = next.from();
            if (nextFrom == null || (from != null && !from.isBefore(nextFrom))) {
                throw fault(node.getStartMark(), MESSAGES.text("regimes-out-of-order", id, next.id()));
            }
            until = nextFrom.minusDays(1);
        }
        Evidence evidence = value(
                required(regime, "evidence", node),
                text -> Keyword.parse(Evidence.values(), text),
                Keyword.keys(Evidence.values()));
        Text source = Drl.source(text(required(regime, "source", node)), words);
        return new Regime(
                id, jurisdiction, words.text(id), source, from, until, byName, !byName && next == null, evidence);
    }

    private Jurisdiction jurisdiction() {
        Map<String, Role> symbols = new HashMap<>();
        Node stated = fields.get("symbols");
        if (stated != null) {
            mapping(stated, List.of())
                    .forEach((symbol, role) -> symbols.put(
                            symbol,
                            value(role, text -> Keyword.parse(Role.values(), text), Keyword.keys(Role.values()))));
        }
        return new Jurisdiction(
                matching(required(fields, "code", root), "[A-Z][A-Z0-9-]+"),
                words.text("name"),
                text(required(fields, "version", root)),
                fields.containsKey("currency") ? matching(required(fields, "currency", root), "[A-Z]{3}") : "",
                new Jurisdiction.Vocabulary(
                        words.text("word.certificate"),
                        words.text("word.advance"),
                        words.text("word.factor"),
                        words.text("word.readjustment")),
                words.text("unread"),
                Map.copyOf(symbols));
    }

    private static Optional<LocalDate> day(String text) {
        try {
            return Optional.of(LocalDate.parse(text));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** A mapping whose keys are among those known; any key will do where none is listed. */
    private Map<String, Node> mapping(Node node, List<String> known) {
        if (!(node instanceof MappingNode mapping)) {
            throw fault(node.getStartMark(), MESSAGES.text("expected-mapping"));
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = text(entry.getKeyNode());
            if (!known.isEmpty() && !known.contains(key)) {
                throw fault(entry.getKeyNode().getStartMark(), MESSAGES.text("not-one-of", key, known));
            } else if (entries.put(key, entry.getValueNode()) != null) {
                throw fault(entry.getKeyNode().getStartMark(), MESSAGES.text("repeated", key));
            }
        }
        return entries;
    }

    private List<Node> sequence(Node node) {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue();
        }
        throw fault(node.getStartMark(), MESSAGES.text("expected-list"));
    }

    private String text(Node node) {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue();
        }
        throw fault(node.getStartMark(), MESSAGES.text("expected-text"));
    }

    private String matching(Node node, String form) {
        return value(node, text -> Optional.of(text).filter(written -> written.matches(form)), form);
    }

    private <T> T value(Node node, Function<String, Optional<T>> parser, Object allowed) {
        String text = text(node);
        return parser.apply(text)
                .orElseThrow(() -> fault(node.getStartMark(), MESSAGES.text("not-one-of", text, allowed)));
    }

    private <T> Optional<T> optional(
            Map<String, Node> mapping, String key, Function<String, Optional<T>> parser, String allowed) {
        return Optional.ofNullable(mapping.get(key)).map(node -> value(node, parser, allowed));
    }

    private Node required(Map<String, Node> mapping, String key, Node owner) {
        return Optional.ofNullable(mapping.get(key))
                .orElseThrow(() -> fault(owner.getStartMark(), MESSAGES.text("missing-key", key)));
    }

    private InputException fault(Optional<Mark> mark, Text message) {
        return new InputException(Problem.at(
                folder.place(FILE, mark.map(at -> at.getLine() + 1).orElse(0)), message));
    }
}
