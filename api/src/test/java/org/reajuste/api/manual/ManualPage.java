package org.reajuste.api.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reajuste.api.Project;

/** A page of the manual, with what it shows. */
record ManualPage(Path file, String text) {
    private static final Pattern SHOWN = Pattern.compile(
            "(?s)```sh\n(.*?)```(?:\n\n```\n(.*?)```)?|`((?:\\./reajuste|mvn|npx) [^`]+|benchmarks/run[^`]*)`");

    /** Commands that are shown together, and a part of their output where the page prints one. */
    record Sample(List<String> commands, String output) {}

    static Stream<ManualPage> all() {
        return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), Project.files("docs", ".md").stream())
                .map(ManualPage::of);
    }

    static ManualPage of(Path file) {
        return new ManualPage(file, Project.text(file).replace("\r\n", "\n"));
    }

    List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        for (MatchResult found : SHOWN.matcher(text).results().toList()) {
            samples.add(
                    found.group(1) == null
                            ? new Sample(List.of(found.group(3).replace('\n', ' ')), "")
                            : new Sample(
                                    found.group(1).replace("\\\n", "").lines().toList(),
                                    found.group(2) == null ? "" : found.group(2)));
        }
        return samples;
    }

    /** The targets of its links and pictures within the project. */
    List<String> links() {
        return Pattern.compile("(?:]\\(|src=\")(?!http)([^)\"]+)")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Its headings, as GitHub spells them in a link. */
    List<String> anchors() {
        return text.replaceAll("(?s)```.*?```", "")
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
                .toList();
    }

    @Override
    public String toString() {
        return Project.ROOT.relativize(file).toString();
    }
}
