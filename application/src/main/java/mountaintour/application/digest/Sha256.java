package mountaintour.application.digest;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Computes SHA-256 digests, which are the only kind of digest that the program uses. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Completes {@code digest} and returns its value in hexadecimal. */
  public static String finishAsHex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns a stream that computes the SHA-256 digest of {@code input} as it is read. */
  public static DigestInputStream digesting(InputStream input) {
    return new DigestInputStream(input, newDigest());
  }

  /**
   * Reads the rest of {@code input}, closes it, and returns the digest of all its bytes in
   * hexadecimal.
   */
  public static String readToEnd(DigestInputStream input) throws IOException {
    try (input) {
      input.transferTo(OutputStream.nullOutputStream());
    }
    return finishAsHex(input.getMessageDigest());
  }
}
