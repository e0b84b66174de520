package mountaintour.application.digest;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The one kind of digest that the program uses. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Ends a digest, and gives it in hexadecimal. */
  public static String finishAsHex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }
}
