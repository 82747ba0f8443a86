package org.reajuste.formats.report;

import org.reajuste.formats.document.Document;
import org.reajuste.formats.json.Json;

/** A result, ready to be written in any {@link Format}. */
public interface Report {
    Json json();

    Document document();
}
