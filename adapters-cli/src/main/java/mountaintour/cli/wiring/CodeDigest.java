package mountaintour.cli.wiring;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.digest.Sha256;

/**
 * Computes a hash of a plug-in's jars or class files. The hash changes whenever the plug-in's code
 * does, even if its version number stays the same.
 */
final class CodeDigest {
  private CodeDigest() {}

  /**
   * Returns the jar or folder from which {@code type} was loaded, or empty if the class did not
   * come from the file system.
   */
  static Optional<Path> locationOf(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .filter(location -> location.getProtocol().equals("file"))
        .map(location -> Path.of(URI.create(location.toString())));
  }

  /**
   * Returns the SHA-256 hash of the content of the given jars, and of all files below the given
   * folders.
   */
  static String of(Collection<Path> locations) {
    try {
      MessageDigest digest = Sha256.newDigest();
      for (Path location : locations) {
        try (Stream<Path> files = Files.walk(location.toRealPath())) {
          for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
            Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
          }
        }
      }
      return Sha256.finishAsHex(digest);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
