package org.reajuste.formats.source;

import org.jspecify.annotations.Nullable;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.text.Messages;

/**
 * Stops a reader before it fills the heap. Input within the limits can outgrow a small heap, and a full heap means
 * minutes of collecting, then a failure in whichever thread of a server asks next. One reader's, and not thread-safe.
 */
public final class Headroom {
    private static final Messages MESSAGES = Messages.beside(Headroom.class);
    /** So many values take a few megabytes at most. */
    private static final int VALUES_BETWEEN_LOOKS = 1 << 14;

    private static final int CROWDED_PERCENT = 90;
    private static final int FULL_PERCENT = 80;

    private final String file;
    private int sinceLook;

    public Headroom(String file) {
        this.file = file;
    }

    /** Counts values that the reader keeps, and throws once there is no room for more. */
    public void keep(int values) {
        sinceLook += values;
        if (sinceLook < VALUES_BETWEEN_LOOKS) {
            return;
        }
        sinceLook = 0;
        if (percentUsed() > CROWDED_PERCENT) {
            // Only a collection tells what is kept from what is garbage.
            System.gc();
            if (percentUsed() > FULL_PERCENT) {
                throw exhausted(Place.of(file));
            }
        }
    }

    private static long percentUsed() {
        Runtime runtime = Runtime.getRuntime();
        return 100 * (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    public static InputException exhausted(@Nullable Place place) {
        return new InputException(new Problem("", place, MESSAGES.text("memory"), true));
    }
}
