package mountaintour.application.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;

/**
 * An input that digests itself as it is read, after the options and expected answers. Job logs keep
 * the digest, so a change to what goes into it makes {@code --resume} solve every file again.
 */
final class Fingerprint extends DigestInputStream {
  Fingerprint(InputStream input, SolveOptions options, boolean check, Optional<byte[]> expected) {
    super(input, sha256());
    ReadOptions read = options.read();
    String settings =
        String.join(
            "\0",
            options.format(),
            Long.toString(options.workLimit()),
            read.format().orElse(""),
            read.encoding().map(Charset::name).orElse(""),
            read.base().map(name -> "=" + name).orElse(""),
            read.start().toString(),
            read.transfer().toString(),
            Boolean.toString(read.strict()),
            Boolean.toString(check),
            expected.map(bytes -> Integer.toString(bytes.length)).orElse(""),
            "");
    digest.update(settings.getBytes(UTF_8));
    expected.ifPresent(digest::update);
  }

  /** Reads what is left, and gives the digest. */
  String finish() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
