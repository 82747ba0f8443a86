package org.reajuste.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static final String README = Project.text(Project.ROOT.resolve("README.md"));

    @Test
    void itsOutputIsWhatItsCommandsPrint() {
        List<String> commands = Pattern.compile("\\./reajuste (\\w+) examples/(\\S+\\.yaml)")
                .matcher(README)
                .results()
                .map(found ->
                        Run.of(found.group(1), Project.example(found.group(2))).out())
                .toList();
        List<String> shown = Pattern.compile("(?s)\n\n```\n(.*?)```")
                .matcher(README)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(commands)
                .hasSize(3)
                .zipSatisfy(shown, (printed, excerpt) -> assertThat(printed).contains(excerpt));
    }

    @Test
    void everyLinkInTheManualLeadsToAFile() {
        Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), Project.files("docs", ".md").stream())
                .forEach(page -> Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(Project.text(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as(page.toString())
                                .exists()));
    }
}
