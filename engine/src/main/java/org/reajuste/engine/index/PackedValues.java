package org.reajuste.engine.index;

import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A series' values that are unpacked when something uses them, for good or only meanwhile. Unmodifiable. */
final class PackedValues<K> extends AbstractMap<K, List<IndexValue>> implements NavigableMap<K, List<IndexValue>> {
    private final ValueLog<K> log;
    private final boolean staysUnpacked;
    private volatile WeakReference<NavigableMap<K, List<IndexValue>>> inUse = new WeakReference<>(null);

    private volatile @Nullable NavigableMap<K, List<IndexValue>> kept;

    PackedValues(ValueLog<K> log, boolean staysUnpacked) {
        this.log = log;
        this.staysUnpacked = staysUnpacked;
    }

    /** Values that were merged from two maps, packed if either of those is packed between uses. */
    static <K> NavigableMap<K, List<IndexValue>> like(
            NavigableMap<K, List<IndexValue>> merged,
            NavigableMap<K, List<IndexValue>> one,
            NavigableMap<K, List<IndexValue>> other) {
        for (NavigableMap<K, List<IndexValue>> each : List.of(one, other)) {
            if (each instanceof PackedValues<K> packed && !packed.staysUnpacked) {
                return packed.log.holding(merged).packed();
            }
        }
        return merged;
    }

    private NavigableMap<K, List<IndexValue>> unpacked() {
        NavigableMap<K, List<IndexValue>> values = staysUnpacked ? kept : inUse.get();
        if (values == null) {
            values = Series.ordered(log.unpacked());
            inUse = new WeakReference<>(values);
            kept = staysUnpacked ? values : null;
        }
        return values;
    }

    @Override
    public boolean isEmpty() {
        return log.size() == 0;
    }

    @Override
    public Set<Entry<K, List<IndexValue>>> entrySet() {
        return unpacked().entrySet();
    }

    @Override
    public @Nullable List<IndexValue> get(Object key) {
        return unpacked().get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return unpacked().containsKey(key);
    }

    @Override
    public @Nullable Comparator<? super K> comparator() {
        return unpacked().comparator();
    }

    @Override
    public K firstKey() {
        return unpacked().firstKey();
    }

    @Override
    public K lastKey() {
        return unpacked().lastKey();
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> lowerEntry(K key) {
        return unpacked().lowerEntry(key);
    }

    @Override
    public @Nullable K lowerKey(K key) {
        return unpacked().lowerKey(key);
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> floorEntry(K key) {
        return unpacked().floorEntry(key);
    }

    @Override
    public @Nullable K floorKey(K key) {
        return unpacked().floorKey(key);
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> ceilingEntry(K key) {
        return unpacked().ceilingEntry(key);
    }

    @Override
    public @Nullable K ceilingKey(K key) {
        return unpacked().ceilingKey(key);
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> higherEntry(K key) {
        return unpacked().higherEntry(key);
    }

    @Override
    public @Nullable K higherKey(K key) {
        return unpacked().higherKey(key);
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> firstEntry() {
        return unpacked().firstEntry();
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> lastEntry() {
        return unpacked().lastEntry();
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> pollFirstEntry() {
        return unpacked().pollFirstEntry();
    }

    @Override
    public @Nullable Entry<K, List<IndexValue>> pollLastEntry() {
        return unpacked().pollLastEntry();
    }

    @Override
    public NavigableMap<K, List<IndexValue>> descendingMap() {
        return unpacked().descendingMap();
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return unpacked().navigableKeySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return unpacked().descendingKeySet();
    }

    @Override
    public NavigableMap<K, List<IndexValue>> subMap(K from, boolean withFrom, K to, boolean withTo) {
        return unpacked().subMap(from, withFrom, to, withTo);
    }

    @Override
    public NavigableMap<K, List<IndexValue>> headMap(K to, boolean withTo) {
        return unpacked().headMap(to, withTo);
    }

    @Override
    public NavigableMap<K, List<IndexValue>> tailMap(K from, boolean withFrom) {
        return unpacked().tailMap(from, withFrom);
    }

    @Override
    public SortedMap<K, List<IndexValue>> subMap(K from, K to) {
        return unpacked().subMap(from, to);
    }

    @Override
    public SortedMap<K, List<IndexValue>> headMap(K to) {
        return unpacked().headMap(to);
    }

    @Override
    public SortedMap<K, List<IndexValue>> tailMap(K from) {
        return unpacked().tailMap(from);
    }
}
