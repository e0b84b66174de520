package mountaintour.application.wording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** Provides the version number of the program, which the build writes into a resource file. */
public final class Release {
  private Release() {}

  public static String version() throws IOException {
    try (InputStream text = requireNonNull(Release.class.getResourceAsStream("release.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    }
  }
}
