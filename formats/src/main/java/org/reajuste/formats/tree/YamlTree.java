package org.reajuste.formats.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reajuste.engine.input.Problems;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML into a tree. An alias shares its anchor's node and counts as everything in it. */
final class YamlTree {
    static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final int LARGEST_BUFFER = 1 << 18;

    /** Behind an alias, a long text counts as a value for every so many characters. */
    private static final int CHARACTERS_A_VALUE = 32;

    private final TreeBuilder tree;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private final Deque<Opened> opened = new ArrayDeque<>();

    private long longTexts;

    private record Anchored(Node node, long size) {}

    private record Opened(Optional<Anchor> anchor, long valuesBefore) {}

    private YamlTree(TreeBuilder tree) {
        this.tree = tree;
    }

    static Node read(String text, String file, Problems problems) {
        TreeBuilder tree = new TreeBuilder(file, problems);
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(text.length() + 2, LARGEST_BUFFER))
                .build();
        try {
            // Text pasted from a page or a word processor is spaced with these, which YAML takes for letters.
            new Parse(settings).parseString(text.replace('\u00A0', ' ')).forEach(new YamlTree(tree)::take);
        } catch (MarkedYamlEngineException e) {
            Optional<Mark> mark = e.getProblemMark();
            throw tree.syntax(
                    "bad-yaml",
                    mark.map(Mark::getLine).orElse(0) + 1,
                    mark.map(Mark::getColumn).orElse(0) + 1,
                    e.getProblem());
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            throw tree.syntax(
                    "bad-character",
                    (int) (before + " ").lines().count(),
                    before.length() - before.lastIndexOf('\n'),
                    String.format(Locale.ROOT, "U+%04X", e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw tree.fault("bad-yaml", 1, String.valueOf(e.getMessage()));
        }
        return tree.root();
    }

    private void take(Event event) {
        event.getStartMark().ifPresent(mark -> tree.at(mark.getLine() + 1));
        if (event instanceof ScalarEvent scalar) {
            int extra = scalar.getValue().length() / CHARACTERS_A_VALUE;
            longTexts += extra;
            if (tree.wantsKey()) {
                tree.key(scalar.getValue());
                return;
            }
            Node node = tree.scalar(scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue());
            scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, new Anchored(node, 1L + extra)));
        } else if (event instanceof CollectionStartEvent start) {
            opened.push(new Opened(start.getAnchor(), tree.values() + longTexts));
            if (start instanceof MappingStartEvent) {
                tree.openMapping();
            } else {
                tree.openSequence();
            }
        } else if (event instanceof CollectionEndEvent) {
            Node node = merged(tree.close());
            Opened start = opened.pop();
            start.anchor()
                    .ifPresent(anchor ->
                            anchors.put(anchor, new Anchored(node, tree.values() + longTexts - start.valuesBefore())));
        } else if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias());
            if (anchored == null) {
                throw tree.fault("unknown-alias", alias.getAlias().getValue());
            }
            tree.add(anchored.node(), anchored.size());
        }
    }

    /** Applies a merge key, {@code <<: *other}. */
    private static Node merged(Node node) {
        if (node instanceof Node.Mapping mapping && mapping.entries().get("<<") instanceof Node.Mapping defaults) {
            mapping.entries().remove("<<");
            defaults.entries().forEach(mapping.entries()::putIfAbsent);
        }
        return node;
    }
}
