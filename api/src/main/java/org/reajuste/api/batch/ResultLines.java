package org.reajuste.api.batch;

import java.io.ByteArrayOutputStream;
import org.reajuste.engine.text.Language;
import org.reajuste.formats.json.Json;

/** The results of some lines of a batch. One that fails while it is written leaves nothing behind. */
final class ResultLines extends ByteArrayOutputStream {
    private static final int FIRST_CAPACITY = 1 << 15;

    ResultLines() {
        super(FIRST_CAPACITY);
    }

    void add(Json result, Language language) {
        int whole = count;
        try {
            result.writeLine(language, this);
            whole = count;
        } finally {
            count = whole;
        }
    }
}
