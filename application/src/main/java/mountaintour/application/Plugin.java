package mountaintour.application;

import java.util.Map;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.port.out.TimetableReader;

/**
 * Adds input and output formats to the installed program.
 *
 * <p>The implementing class must be public and have a public constructor without parameters. Put
 * its name in the jar's file {@code META-INF/services/mountaintour.application.Plugin}.
 */
public interface Plugin {
  /**
   * Returns the input formats of this plug-in, keyed by the name that {@code --input-format}
   * accepts.
   */
  default Map<String, TimetableReader> readers() {
    return Map.of();
  }

  /**
   * Returns the output formats of this plug-in, keyed by the name that {@code --format} accepts.
   */
  default Map<String, SolutionWriter> writers() {
    return Map.of();
  }

  /**
   * Returns a version string, which must change whenever this plug-in's results may change. A
   * resumed batch does not reuse results that were computed with a different version string. On the
   * command line, a change to the plug-in's jar files has the same effect.
   */
  default String version() {
    return "";
  }
}
