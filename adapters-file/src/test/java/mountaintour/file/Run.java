package mountaintour.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.domain.generate.Shape;

/**
 * One input solved with the built-in adapters: its output, and its problems and notes as a user
 * sees them.
 */
public record Run(String output, List<String> problems, List<String> notes) {
  /** The contest's sample. */
  public static final String SAMPLE =
      "2\n2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n"
          + "4\n3 0 24\n2 0 24\n4 0 24\n4 0 24\n2 0 24\n1 0 24\n3 0 24\n1 0 24\n";

  public static final String ANSWERS = "Case #1: 32\nCase #2: 192\n";

  public static Run of(String input) {
    return of(input.getBytes(UTF_8), SolveOptions.DEFAULT);
  }

  public static Run of(String input, String format) {
    return of(input.getBytes(UTF_8), SolveOptions.DEFAULT.withFormat(format));
  }

  public static Run of(String input, ReadOptions options) {
    return of(input.getBytes(UTF_8), SolveOptions.DEFAULT.withRead(options));
  }

  public static Run of(byte[] input, SolveOptions options) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    List<String> problems = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try {
      MountainTour.create()
          .solve()
          .solve(
              new ByteArrayInputStream(input),
              output,
              options,
              problem -> problems.add(problem.in("f")),
              note -> notes.add(note.in("f")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Run(output.toString(UTF_8), problems, notes);
  }

  public static Run solvedAs(String output) {
    return new Run(output, List.of(), List.of());
  }

  public static String generated(int cases, int camps, Shape shape, long seed) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    MountainTour.create()
        .generate()
        .generate(new GenerateUseCase.Request(cases, camps, shape, seed), output);
    return output.toString(UTF_8);
  }

  /** The text with a few bytes changed, put in or taken out. */
  public static byte[] mutated(String text, Random random) {
    StringBuilder bytes = new StringBuilder(text);
    String likely = "0123456789  \n\n\r\t,;:.-+\"x\0\u001a\u00a0\u00c2\u00ff";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length());
      char c =
          random.nextInt(8) == 0
              ? (char) random.nextInt(256)
              : likely.charAt(random.nextInt(likely.length()));
      bytes.replace(at, at + random.nextInt(2), random.nextInt(4) == 0 ? "" : String.valueOf(c));
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }
}
