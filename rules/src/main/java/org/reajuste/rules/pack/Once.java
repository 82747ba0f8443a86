package org.reajuste.rules.pack;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out by the first thread that asks for it. */
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Once(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        T known = value;
        return known == null ? compute() : known;
    }

    private synchronized T compute() {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
