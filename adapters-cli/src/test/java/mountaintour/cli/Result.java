package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** The exit code and the output of one run of the program. */
record Result(int exitCode, String out, String err) {
  /** The checkout, from this module's folder. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static final Path SAMPLE = ROOT.resolve("examples/sample.in");
  static final String ANSWERS = "Case #1: 32\nCase #2: 192\n";

  /** Runs the program in this JVM. */
  static Result of(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int exitCode =
        Main.run(in, out, err, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }
}
