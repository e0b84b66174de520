package mountaintour.application.service;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The registered input formats: picks the one for an input, and reads with it. */
final class Readers {
  private static final Logger LOG = LoggerFactory.getLogger(Readers.class);
  private static final String FALLBACK = "contest";

  private final Map<String, TimetableReader> byName;

  /** Thrown by a listener that has heard enough. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Readers(Map<String, TimetableReader> byName) {
    this.byName = new TreeMap<>(byName);
  }

  /** Looks a format up, or says which there are. */
  static <T> T named(String name, Map<String, T> formats) {
    T format = formats.get(name);
    if (format == null) {
      throw new IllegalArgumentException(
          "no format '" + name + "'; expected one of " + new TreeSet<>(formats.keySet()));
    }
    return format;
  }

  Set<String> extensions() {
    Set<String> extensions = new TreeSet<>();
    byName.values().forEach(reader -> extensions.addAll(reader.extensions()));
    return extensions;
  }

  /** Reads until the input ends or the listener stops. Every problem goes to the listener. */
  void read(InputStream input, ReadOptions options, TimetableReader.Listener listener)
      throws IOException {
    Preview preview = new Preview(input);
    String name = options.format().isPresent() ? options.format().get() : detect(preview, options);
    LOG.debug("reading as {}", name);
    try {
      try {
        named(name, byName).read(preview.whole(), options, listener);
      } catch (InputException e) {
        for (Problem problem : e.problems()) {
          listener.malformed(problem);
        }
      }
    } catch (Stop e) {
      LOG.debug("the rest of the input is not read");
    }
  }

  private String detect(Preview preview, ReadOptions options) throws IOException {
    for (Map.Entry<String, TimetableReader> format : byName.entrySet()) {
      if (!options.strict() && format.getValue().recognises(preview.start(), options)) {
        return format.getKey();
      }
    }
    return FALLBACK;
  }
}
