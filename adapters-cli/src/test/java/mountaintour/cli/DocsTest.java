package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsTest {
  @Test
  void theJavaInTheDocsIsThatOfTheExampleTests() throws IOException {
    String examples =
        (textOf("adapters-file/src/test/java/example", ".java")
                + textOf("examples/plugin/src", ".java")
                + textOf("domain/src/test/java", "PlainContestSolver.java"))
            .replaceAll("\\s+", " ");

    assertThat(blocks("java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(examples).contains(block.strip().replaceAll("\\s+", " ")));
  }

  @Test
  void theCommandsInTheDocsPrintWhatIsShown() throws IOException {
    assertThat(blocks("console").stream().filter(block -> block.startsWith("$ bin/")))
        .isNotEmpty()
        .allSatisfy(
            block -> {
              String[] parts = block.split("\n", 2);
              String args =
                  parts[0].replace("$ bin/mountain-tour ", "").replace("examples/", "../examples/");
              assertThat(Result.of("", (Object[]) args.split(" ")).out()).isEqualTo(parts[1]);
            });
  }

  /**
   * Each file that it shows is written to the folder, and each command must print all that is
   * shown.
   */
  @Test
  void theWalkThroughWorksAsShown(@TempDir Path folder) throws IOException {
    for (String block : blocks("console", textOf("docs/walk-through.md", ".md"))) {
      String[] parts = block.split("\n", 2);
      List<String> words = List.of(parts[0].split(" "));
      if (words.get(1).equals("cat")) {
        Files.writeString(folder.resolve(words.get(2)), parts[1]);
      } else {
        Result result =
            Result.of(
                "",
                words.stream()
                    .skip(2)
                    .map(word -> word.contains(".") ? folder.resolve(word) : word)
                    .toArray());
        assertThat((result.err() + result.out()).replace(folder + File.separator, ""))
            .isEqualTo(parts[1]);
      }
    }

    assertThat(folder.resolve("fleet.html")).content(UTF_8).contains("1 vehicle", "Evening bus");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solve", "fleet", "blocks", "batch", "inspect", "validate", "verify", "generate"})
  void theTableOfOptionsHasJustThoseThatACommandLists(String command) throws IOException {
    Stream<String> documented =
        Pattern.compile("(?m)^\\| `(--[a-z-]+)[^|]*\\| ([^|]*) \\| [^|]*\\|[^|]*\\|$")
            .matcher(textOf("docs/command-line.md", ".md"))
            .results()
            .filter(
                row ->
                    row.group(2).equals("all")
                        || row.group(2).contains(command)
                        || (row.group(2).startsWith("reading")
                            && !List.of("blocks", "generate").contains(command)))
            .map(row -> row.group(1));
    List<String> listed =
        Pattern.compile("(?m)^  (?:-\\w, |    )(--[a-z-]+)")
            .matcher(Result.of("", command, "--help").out())
            .results()
            .map(line -> line.group(1))
            .toList();

    assertThat(documented).isNotEmpty().containsExactlyInAnyOrderElementsOf(listed);
  }

  private static List<String> blocks(String language) throws IOException {
    return blocks(language, textOf("README.md", ".md") + textOf("docs", ".md"));
  }

  private static List<String> blocks(String language, String text) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static String textOf(String place, String extension) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(Result.ROOT.resolve(place))) {
      for (Path file : files.filter(path -> path.toString().endsWith(extension)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
