package org.reajuste.api.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;

/** Runs one command and ends with its exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // The standard streams without System.out's encoding, which depends on the machine, or its hiding of failures.
        System.exit(Commands.run(
                arguments,
                Locale.getDefault(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err)));
    }
}
