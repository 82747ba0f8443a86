package org.reajuste.engine.index;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.stability.Internal;

/**
 * A series' values in the order in which they were read, at about ten bytes each, so that a file of millions fits in a
 * small heap. Not thread-safe while it is written.
 *
 * @param <K> a month or a day
 */
@Internal
public final class ValueLog<K> {
    private static final int PROVISIONAL = 1;
    private static final int PUBLISHED = 2;
    private static final int IN_FORCE = 4;
    private static final int UNPACKED = 8;
    private static final int FLAG_BITS = 4;
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST_ENTRY = 64;
    private static final int SHEETS_SEARCHED = 8;
    private static final YearMonth FIRST_MONTH = YearMonth.of(2000, 1);

    private final ToIntFunction<K> number;
    private final IntFunction<K> date;
    /** A place in each file and sheet. */
    private final List<Place> sheets = new ArrayList<>(1);
    /** The values that have too many digits for a long. */
    private final List<BigDecimal> longValues = new ArrayList<>();

    private byte[] bytes = new byte[0];
    private int length;
    private int size;
    private int first = Integer.MAX_VALUE;
    private int last = Integer.MIN_VALUE;
    /** A hash table of each date's last entry, as its offset plus one. Dates that come in order never need it. */
    private int @Nullable [] latest;

    private ValueLog(ToIntFunction<K> number, IntFunction<K> date) {
        this.number = number;
        this.date = date;
    }

    public static ValueLog<YearMonth> ofMonths() {
        return new ValueLog<>(ValueLog::monthNumber, FIRST_MONTH::plusMonths);
    }

    public static ValueLog<LocalDate> ofDays() {
        return new ValueLog<>(day -> (int) day.toEpochDay(), LocalDate::ofEpochDay);
    }

    private static int monthNumber(YearMonth month) {
        return (month.getYear() - FIRST_MONTH.getYear()) * 12 + month.getMonthValue() - 1;
    }

    /** A log of the same kind that holds these values instead. */
    public ValueLog<K> holding(Map<K, List<IndexValue>> values) {
        ValueLog<K> log = new ValueLog<>(number, date);
        values.forEach((key, versions) -> versions.forEach(version -> log.add(key, version)));
        return log;
    }

    /** How many values it holds, versions included. */
    public int size() {
        return size;
    }

    /** Whether a date lies between the first and the last that have a value. */
    public boolean covers(K key) {
        int wanted = number.applyAsInt(key);
        return wanted >= first && wanted <= last;
    }

    public void add(K key, IndexValue value) {
        if (length + LONGEST_ENTRY > bytes.length) {
            bytes = Arrays.copyOf(bytes, length + length / 8 + 2 * LONGEST_ENTRY);
        }
        int offset = length;
        int dated = number.applyAsInt(key);
        BigDecimal figure = value.value();
        LocalDate published = value.published();
        YearMonth from = value.inForceFrom();
        boolean unpacked = figure.precision() > MOST_DIGITS;
        write(dated);
        write((long) sheet(value.origin()) << FLAG_BITS
                | (value.provisional() ? PROVISIONAL : 0)
                | (published == null ? 0 : PUBLISHED)
                | (from == null ? 0 : IN_FORCE)
                | (unpacked ? UNPACKED : 0));
        if (unpacked) {
            write(longValues.size());
            longValues.add(figure);
        } else {
            write(figure.scaleByPowerOfTen(figure.scale()).longValue());
            write(figure.scale());
        }
        write(value.origin().line());
        write(value.origin().column());
        if (published != null) {
            write(published.toEpochDay());
        }
        if (from != null) {
            write(monthNumber(from));
        }
        size++;
        first = Math.min(first, dated);
        last = Math.max(last, dated);
        int[] table = latest;
        if (table != null && 4L * size > 3L * table.length) {
            latest = null;
        } else if (table != null) {
            table[bucket(table, dated)] = offset + 1;
        }
    }

    /** Only the latest few are searched, so that a workbook with a sheet a month costs no more than its values. */
    private int sheet(Place origin) {
        for (int at = sheets.size() - 1; at >= Math.max(0, sheets.size() - SHEETS_SEARCHED); at--) {
            if (sheets.get(at).sheet().equals(origin.sheet())
                    && sheets.get(at).file().equals(origin.file())) {
                return at;
            }
        }
        sheets.add(origin);
        return sheets.size() - 1;
    }

    /** Seven bits a byte, with the sign in the lowest bit. */
    private void write(long value) {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            bytes[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[length++] = (byte) rest;
    }

    /** The last version that was added for a date. */
    public Optional<IndexValue> latest(K key) {
        if (!covers(key)) {
            return Optional.empty();
        }
        int[] table = latest == null ? index() : latest;
        latest = table;
        int entry = table[bucket(table, number.applyAsInt(key))];
        if (entry == 0) {
            return Optional.empty();
        }
        Cursor cursor = new Cursor(entry - 1);
        cursor.next();
        return Optional.of(cursor.value());
    }

    private int[] index() {
        int[] table = new int[2 * size + 2];
        Cursor cursor = new Cursor(0);
        while (cursor.offset < length) {
            int offset = cursor.offset;
            table[bucket(table, (int) cursor.next())] = offset + 1;
            cursor.value();
        }
        return table;
    }

    private int bucket(int[] table, int dated) {
        int at = Math.floorMod(dated * 0x9E3779B9, table.length);
        while (table[at] != 0 && new Cursor(table[at] - 1).next() != dated) {
            at = (at + 1) % table.length;
        }
        return at;
    }

    /** Each date's versions in the order added, as a new map that the caller may change. */
    public NavigableMap<K, List<IndexValue>> unpacked() {
        NavigableMap<K, List<IndexValue>> values = new TreeMap<>();
        Cursor cursor = new Cursor(0);
        while (cursor.offset < length) {
            values.computeIfAbsent(date.apply((int) cursor.next()), unused -> new ArrayList<>(1))
                    .add(cursor.value());
        }
        return values;
    }

    /** The values as a map that a {@link Series} keeps packed. Nothing may be added afterwards. */
    public NavigableMap<K, List<IndexValue>> packed() {
        latest = null;
        return new PackedValues<>(this, false);
    }

    /** The same, but unpacked for good at its first use. A contract uses few of a file's series. */
    public NavigableMap<K, List<IndexValue>> packedUntilUsed() {
        latest = null;
        return new PackedValues<>(this, true);
    }

    /** Reads an entry: its date, and then its value. */
    private final class Cursor {
        private int offset;

        Cursor(int offset) {
            this.offset = offset;
        }

        long next() {
            long read = 0;
            int shift = 0;
            byte part;
            do {
                part = bytes[offset++];
                read |= (part & 0x7FL) << shift;
                shift += 7;
            } while (part < 0);
            return (read >>> 1) ^ -(read & 1);
        }

        IndexValue value() {
            long flags = next();
            Place sheet = sheets.get((int) (flags >> FLAG_BITS));
            BigDecimal figure =
                    (flags & UNPACKED) == 0 ? BigDecimal.valueOf(next(), (int) next()) : longValues.get((int) next());
            Place origin = new Place(sheet.file(), sheet.sheet(), (int) next(), (int) next());
            LocalDate published = (flags & PUBLISHED) == 0 ? null : LocalDate.ofEpochDay(next());
            YearMonth from = (flags & IN_FORCE) == 0 ? null : FIRST_MONTH.plusMonths(next());
            return new IndexValue(figure, published, (flags & PROVISIONAL) != 0, origin, from);
        }
    }
}
