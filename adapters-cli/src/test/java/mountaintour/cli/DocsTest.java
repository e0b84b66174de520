package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
  @Test
  void theJavaInTheDocsIsThatOfTheExampleTests() throws IOException {
    String examples =
        (textOf("adapters-file/src/test/java/example", ".java")
                + textOf("examples/plugin/src", ".java"))
            .replaceAll("\\s+", " ");

    assertThat(blocks("java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(examples).contains(block.strip().replaceAll("\\s+", " ")));
  }

  @Test
  void theCommandsInTheDocsPrintWhatIsShown() throws IOException {
    assertThat(blocks("console"))
        .isNotEmpty()
        .allSatisfy(
            block -> {
              String[] parts = block.split("\n", 2);
              String args =
                  parts[0].replace("$ bin/mountain-tour ", "").replace("examples/", "../examples/");
              assertThat(Result.of("", (Object[]) args.split(" ")).out()).isEqualTo(parts[1]);
            });
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(textOf("README.md", ".md") + textOf("docs", ".md"))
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
