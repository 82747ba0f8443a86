package org.reajuste.engine.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Things by series name: the closest form of a name that matches anything decides. */
final class NameIndex<T> {
    private final Map<String, List<T>> whole = new HashMap<>();
    private final Map<String, List<T>> withoutFootnotes = new HashMap<>();
    private final Map<String, List<T>> bare = new HashMap<>();

    void add(SeriesName name, T item) {
        whole.computeIfAbsent(name.whole(), key -> new ArrayList<>()).add(item);
        withoutFootnotes
                .computeIfAbsent(name.withoutFootnotes(), key -> new ArrayList<>())
                .add(item);
        bare.computeIfAbsent(name.bare(), key -> new ArrayList<>()).add(item);
    }

    List<T> find(SeriesName name) {
        List<T> found = butForFootnotes(name, true);
        return found.isEmpty() ? bare.getOrDefault(name.bare(), List.of()) : found;
    }

    /** What has this very name or, where footnotes may be passed over, differs from it in footnotes alone. */
    List<T> butForFootnotes(SeriesName name, boolean passOverFootnotes) {
        List<T> exact = whole.getOrDefault(name.whole(), List.of());
        return exact.isEmpty() && passOverFootnotes ? sharingStem(name) : exact;
    }

    List<T> sharingStem(SeriesName name) {
        return withoutFootnotes.getOrDefault(name.withoutFootnotes(), List.of());
    }
}
