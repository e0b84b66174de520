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
   * Returns any text that changes whenever this plug-in's results may change. A resumed batch
   * solves its files again if the text has changed. The command line also takes a digest of the
   * plug-in's jars into account.
   */
  default String version() {
    return "";
  }
}
