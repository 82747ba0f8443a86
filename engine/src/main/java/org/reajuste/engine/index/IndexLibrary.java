package org.reajuste.engine.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The series of some index files, by name and area. Immutable, so one library serves many contracts at once. */
public final class IndexLibrary {
    public static final IndexLibrary EMPTY = new IndexLibrary(List.of());

    private final List<Series> series;
    private final Tracks tracks = new Tracks();
    private final Map<String, NameIndex<Integer>> byArea = new HashMap<>();

    private IndexLibrary(List<Series> series) {
        this.series = List.copyOf(series);
        for (int i = 0; i < series.size(); i++) {
            byArea.computeIfAbsent(SeriesName.area(series.get(i).area()), area -> new NameIndex<>())
                    .add(SeriesName.of(series.get(i).name()), i);
        }
    }

    /** This library with one more file. Where they disagree on a value, the file's is the later version. */
    public IndexLibrary followedBy(List<Series> file) {
        IndexLibrary later = new IndexLibrary(file);
        List<Series> merged = new ArrayList<>(series);
        for (Series next : file) {
            SeriesName name = SeriesName.of(next.name());
            // Footnotes are renumbered between bulletins, so they count only where they tell two series apart.
            boolean alone = later.in(next.area()).sharingStem(name).size() == 1;
            List<Integer> known = in(next.area()).butForFootnotes(name, alone);
            if (known.size() == 1) {
                merged.set(known.get(0), merged.get(known.get(0)).followedBy(next));
            } else {
                merged.add(next);
            }
        }
        return new IndexLibrary(merged);
    }

    public List<Series> series() {
        return series;
    }

    Tracks tracks() {
        return tracks;
    }

    /** What a name can mean in an area, or else without one. More than one series means that it is ambiguous. */
    public List<Series> find(SeriesName name, String area) {
        List<Integer> found = in(area).find(name);
        if (found.isEmpty()) {
            found = in("").find(name);
        }
        return found.stream().map(series::get).toList();
    }

    /** The areas that have a series of this name. */
    List<String> areasOf(SeriesName name) {
        return byArea.values().stream()
                .flatMap(names -> names.find(name).stream())
                .sorted()
                .map(position -> series.get(position).area())
                .distinct()
                .toList();
    }

    private NameIndex<Integer> in(String area) {
        NameIndex<Integer> names = byArea.get(SeriesName.area(area));
        return names == null ? new NameIndex<>() : names;
    }
}
