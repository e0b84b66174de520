package mountaintour.application.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.SolveOptions;

/**
 * Digests of all that a job's outcome depends on. The first part covers the result: the release,
 * the options and the input. A job that is checked has a second part, after a plus sign, for its
 * expected answers. The release is in it because a later one may correct a result.
 */
final class Fingerprints {
  private final byte[] settings;

  Fingerprints(SolveOptions options) throws IOException {
    this(release(), options);
  }

  Fingerprints(String release, SolveOptions options) {
    // The options' own text shows every one of them, so none can be left out here.
    settings = sha256().digest((release + options).getBytes(UTF_8));
  }

  /** The input, digested as it is read. */
  DigestInputStream digesting(InputStream input) {
    MessageDigest digest = sha256();
    digest.update(settings);
    return new DigestInputStream(input, digest);
  }

  /** Reads what is left, and gives the digest. */
  static String finish(DigestInputStream input) throws IOException {
    input.transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(input.getMessageDigest().digest());
  }

  /** Reads and closes the input. */
  String of(InputStream input) throws IOException {
    try (DigestInputStream digesting = digesting(input)) {
      return finish(digesting);
    }
  }

  /** The part to add for a check. */
  String ofExpected(Optional<InputStream> expected) throws IOException {
    return "+" + (expected.isPresent() ? of(expected.get()) : "");
  }

  /** Whether two jobs have the same result, however they were checked. */
  static boolean sameResult(String one, String other) {
    return !one.isEmpty() && one.split("\\+", 2)[0].equals(other.split("\\+", 2)[0]);
  }

  private static String release() throws IOException {
    try (InputStream text =
        Objects.requireNonNull(Fingerprints.class.getResourceAsStream("release.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
