package org.reajuste.api.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Shares out the heap among requests by their size, so that too many at once wait, or are turned away. */
final class Capacity {
    /** About how much heap a byte of a request takes once it is read, settled and written. */
    private static final int GROWTH = 40;

    private static final int REQUESTS_A_CORE = 8;
    /** A request of unknown length, such as a batch, is given this part of the whole. */
    private static final int UNKNOWN_PARTS = 3;

    private final int kilobytes;
    private final int least;
    private final Duration patience;
    private final Semaphore free;

    Capacity(long heap, int cores, Duration patience) {
        kilobytes = (int) Math.min(Integer.MAX_VALUE, heap / 2 / 1024);
        least = Math.max(1, kilobytes / (cores * REQUESTS_A_CORE));
        this.patience = patience;
        free = new Semaphore(kilobytes, true);
    }

    /** The share of a body of so many bytes, or of unknown length if negative. The largest run alone. */
    int shareOf(long bytes) {
        return bytes < 0
                ? kilobytes / UNKNOWN_PARTS
                : (int) Math.min(kilobytes, Math.max(least, (bytes >> 10) * GROWTH));
    }

    boolean isAll(int share) {
        return share == kilobytes;
    }

    boolean take(int share) {
        try {
            return free.tryAcquire(share, patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void giveBack(int share) {
        free.release(share);
    }
}
