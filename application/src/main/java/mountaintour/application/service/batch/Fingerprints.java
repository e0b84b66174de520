package mountaintour.application.service.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import mountaintour.application.Plugin;
import mountaintour.application.SolveOptions;
import mountaintour.application.digest.Sha256;

/**
 * Digests of all that a job's outcome depends on. The input's comes first, and after a slash that
 * of the release, the options and the plug-ins. A job that is checked has a third, after a plus
 * sign, for its expected answers. The release counts because a later one may correct a result.
 */
final class Fingerprints {
  private final String settingsDigest;

  Fingerprints(String release, SolveOptions options, List<Plugin> plugins) {
    String all = release + "\n" + Settings.of(options, plugins);
    settingsDigest = HexFormat.of().formatHex(Sha256.newDigest().digest(all.getBytes(UTF_8)));
  }

  /** The input, digested as it is read. */
  static DigestInputStream digesting(InputStream input) {
    return new DigestInputStream(input, Sha256.newDigest());
  }

  /** Reads what is left, and gives the fingerprint. */
  String finish(DigestInputStream input) throws IOException {
    return digestToEnd(input) + "/" + settingsDigest;
  }

  private static String digestToEnd(DigestInputStream input) throws IOException {
    input.transferTo(OutputStream.nullOutputStream());
    return Sha256.finishAsHex(input.getMessageDigest());
  }

  /** Reads and closes the input. */
  String of(InputStream input) throws IOException {
    try (DigestInputStream digesting = digesting(input)) {
      return finish(digesting);
    }
  }

  /** The part to add for a check. */
  static String expectedAnswersSuffix(Optional<InputStream> expected) throws IOException {
    if (expected.isEmpty()) {
      return "+";
    }
    try (DigestInputStream answers = digesting(expected.get())) {
      return "+" + digestToEnd(answers);
    }
  }

  /** Whether two jobs have the same result, however they were checked. */
  static boolean haveSameResult(String first, String second) {
    return !first.isEmpty() && first.split("\\+", 2)[0].equals(second.split("\\+", 2)[0]);
  }
}
