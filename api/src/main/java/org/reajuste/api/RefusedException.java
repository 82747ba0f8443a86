package org.reajuste.api;

import java.util.stream.Collectors;
import org.reajuste.engine.ruling.Ruling;
import org.reajuste.engine.ruling.Severity;
import org.reajuste.engine.text.Language;

/** A contract was not settled because it is against its regime. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Ruling ruling;

    RefusedException(Ruling ruling) {
        super(null, null, false, false);
        this.ruling = ruling;
    }

    /** The ruling, whose findings say why. */
    public Ruling ruling() {
        return ruling;
    }

    @Override
    public String getMessage() {
        return ruling.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(finding -> finding.message().in(Language.EN))
                .collect(Collectors.joining("\n"));
    }
}
