package org.reajuste.formats.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reajuste.formats.json.Json;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree back, every scalar as it stands. */
public final class TreeWriter {
    private static final int WIDTH = 116;

    private TreeWriter() {}

    /** As maps, lists and strings, which {@link Json} can write. */
    public static @Nullable Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
            return entries;
        } else if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(TreeWriter::plain).toList();
        }
        return node instanceof Node.Scalar scalar ? scalar.text() : null;
    }

    public static String yaml(Node node) {
        List<Event> events = new ArrayList<>(
                List.of(new StreamStartEvent(), new DocumentStartEvent(false, Optional.empty(), Map.of())));
        add(node, true, events);
        events.addAll(List.of(new DocumentEndEvent(false), new StreamEndEvent()));
        return new Present(DumpSettings.builder().setWidth(WIDTH).build()).emitToString(events.iterator());
    }

    private static void add(Node node, boolean root, List<Event> events) {
        if (node instanceof Node.Mapping mapping) {
            events.add(new MappingStartEvent(
                    Optional.empty(),
                    Optional.empty(),
                    true,
                    root ? FlowStyle.BLOCK : style(mapping.entries().values())));
            mapping.entries().forEach((key, value) -> {
                events.add(scalar(key, YamlTree.NULLS.contains(key)));
                add(value, false, events);
            });
            events.add(new MappingEndEvent());
        } else if (node instanceof Node.Sequence sequence) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style(sequence.items())));
            sequence.items().forEach(item -> add(item, false, events));
            events.add(new SequenceEndEvent());
        } else {
            events.add(
                    node instanceof Node.Scalar scalar
                            ? scalar(scalar.text(), YamlTree.NULLS.contains(scalar.text()))
                            : scalar("null", false));
        }
    }

    private static FlowStyle style(Collection<Node> children) {
        return children.stream().allMatch(Node.Scalar.class::isInstance) ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }

    private static Event scalar(String text, boolean quoted) {
        return new ScalarEvent(
                Optional.empty(),
                Optional.empty(),
                new ImplicitTuple(true, true),
                text,
                quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
    }
}
