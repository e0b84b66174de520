package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The registered input formats: picks the one for an input, and reads with it. */
public final class Readers {
  private static final Logger LOG = LoggerFactory.getLogger(Readers.class);
  // Gets the input that no reader recognises, if none says that it is the fallback.
  private static final String UNDECLARED_FALLBACK = "contest";

  private final Map<String, TimetableReader> byName;

  /** Thrown by a listener that has heard enough. */
  public static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public Readers(Map<String, TimetableReader> byName) {
    this.byName = new TreeMap<>(byName);
  }

  /** Looks a format up, or says which there are. */
  public static <T> T named(String name, Map<String, T> formats) {
    T format = formats.get(name);
    if (format == null) {
      throw new IllegalArgumentException(
          "no format '" + name + "'; expected one of " + new TreeSet<>(formats.keySet()));
    }
    return format;
  }

  /** Reads until the input ends or the listener stops. Every problem goes to the listener. */
  public void read(
      InputStream input, ReadOptions reading, Question question, TimetableReader.Listener listener)
      throws IOException {
    ReadOptions options = reading.withQuestion(question);
    Preview preview = new Preview(input);
    String name = options.format().isPresent() ? options.format().get() : detect(preview, options);
    LOG.debug("reading as {}", name);
    try {
      try {
        TimetableReader reader = readerFor(name, options);
        new Asker(listener, question, name, reader.choices())
            .read(reader, preview.whole(), options);
      } catch (InputException e) {
        for (Problem problem : e.problems()) {
          listener.malformed(problem);
        }
      }
    } catch (Stop e) {
      LOG.debug("the rest of the input is not read");
    }
  }

  /**
   * A reader that makes its own drafts may know nothing of empty runs or the rules for a fleet, and
   * must not drop them.
   */
  public static Case build(TimetableReader.Draft draft, Question question) throws InputException {
    Case built = draft.build();
    if (!question.emptyRuns().isNone() && !built.timetable().allowsEmptyRuns()) {
      throw new InputException(0, "this input format does not support empty runs");
    }
    if (question.hasFleetRules() && !built.timetable().hasFleetRules()) {
      throw new InputException(
          0,
          "this input format does not support running once, depots, or a transfer that is a share or a table");
    }
    return built;
  }

  private TimetableReader readerFor(String name, ReadOptions options) throws InputException {
    TimetableReader reader = named(name, byName);
    if (options.strict() && !name.equals(fallback())) {
      throw new InputException(
          0, "only " + fallback() + " input can be strictly valid, not " + name);
    }
    return reader;
  }

  private String detect(Preview preview, ReadOptions options) throws IOException {
    if (options.strict()) {
      return fallback();
    }
    // Contest input has no mark to be recognised by, and a spreadsheet may have saved it as CSV.
    Optional<String> owner = ownerOfExtension(options.fileName());
    boolean ownerIsDefault = owner.isPresent() && !resemblesFallback(preview, options);
    // The owner gets the file unless another knows it. Only then need it look for itself, which is
    // slow for a table.
    if (ownerIsDefault && firstToRecognise(preview, options, owner).isEmpty()) {
      return owner.get();
    }
    Optional<String> recognised = firstToRecognise(preview, options, Optional.empty());
    if (recognised.isPresent()) {
      return recognised.get();
    }
    for (Map.Entry<String, TimetableReader> format : byName.entrySet()) {
      if (!format.getValue().isFallback()
          && format.getValue().resembles(preview.start(), options)) {
        return format.getKey();
      }
    }
    return fallback();
  }

  private Optional<String> firstToRecognise(
      Preview preview, ReadOptions options, Optional<String> except) throws IOException {
    for (Map.Entry<String, TimetableReader> format : byName.entrySet()) {
      Optional<String> name = Optional.of(format.getKey());
      if (!name.equals(except) && format.getValue().recognises(preview.start(), options)) {
        return name;
      }
    }
    return Optional.empty();
  }

  /** The reader, other than the fallback, whose extension a file has. */
  private Optional<String> ownerOfExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    for (Map.Entry<String, TimetableReader> format : byName.entrySet()) {
      if (!format.getValue().isFallback() && format.getValue().extensions().contains(extension)) {
        return Optional.of(format.getKey());
      }
    }
    return Optional.empty();
  }

  private boolean resemblesFallback(Preview preview, ReadOptions options) throws IOException {
    TimetableReader fallback = byName.get(fallback());
    return fallback != null && fallback.resembles(preview.start(), options);
  }

  private String fallback() {
    for (Map.Entry<String, TimetableReader> format : byName.entrySet()) {
      if (format.getValue().isFallback()) {
        return format.getKey();
      }
    }
    return UNDECLARED_FALLBACK;
  }
}
