package org.reajuste.rules.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.reajuste.engine.input.InputException;
import org.reajuste.engine.input.Place;
import org.reajuste.engine.input.Problem;
import org.reajuste.engine.text.Language;
import org.reajuste.engine.text.Messages;

/**
 * The files of one pack, on the class path or on disk.
 *
 * @param name the folder as messages name it
 * @param reader gives a file's text; empty where there is no such file
 */
record Folder(String name, Function<String, Optional<String>> reader) {
    private static final Messages MESSAGES = Messages.beside(Folder.class);

    static Folder builtIn(String folder) {
        String name = "packs/" + folder;
        return new Folder(name, file -> resource(name + "/" + file));
    }

    static Optional<String> resource(String name) {
        try (InputStream in = Folder.class.getClassLoader().getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Place place(String file, int line) {
        return Place.of(name + "/" + file, line);
    }

    String read(String file) {
        return reader.apply(file)
                .orElseThrow(() -> new InputException(Problem.at(place(file, 0), MESSAGES.text("missing-file"))));
    }

    static String messagesFile(Language language) {
        return "messages_" + language.key() + ".properties";
    }

    /** This folder's messages over those of the common rules. */
    Messages messages(Folder common) {
        return Messages.from(language -> {
            Properties properties = new Properties();
            for (Folder folder : List.of(common, this)) {
                String file = messagesFile(language);
                try {
                    properties.load(new StringReader(folder.read(file)));
                } catch (IOException | IllegalArgumentException e) {
                    throw new InputException(
                            Problem.at(folder.place(file, 0), MESSAGES.text("unreadable", e.getMessage())));
                }
            }
            return properties;
        });
    }
}
