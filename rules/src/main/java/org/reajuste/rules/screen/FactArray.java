package org.reajuste.rules.screen;

import java.util.ArrayList;
import java.util.List;
import org.reajuste.rules.fact.Fact;

/** Facts in a growing array. Screening walks them hundreds of times a contract, which is slower through {@link List}. */
final class FactArray {
    private Fact[] facts;
    private int size;

    FactArray(int capacity) {
        facts = new Fact[capacity];
    }

    static FactArray of(List<? extends Fact> facts) {
        FactArray array = new FactArray(facts.size());
        facts.forEach(array::add);
        return array;
    }

    void add(Fact fact) {
        if (size == facts.length) {
            Fact[] more = new Fact[4 * size + 4];
            System.arraycopy(facts, 0, more, 0, size);
            facts = more;
        }
        facts[size++] = fact;
    }

    Fact get(int position) {
        return facts[position];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    List<Fact> toList() {
        List<Fact> list = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            list.add(facts[i]);
        }
        return list;
    }
}
