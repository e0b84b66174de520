package mountaintour.file.gtfs.feed;

import mountaintour.application.Problem;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * A mistake found in a feed file. Whether the mistake gets a note, a warning or an error is decided
 * later, once it is known which trips the answer uses.
 *
 * @param cause the line of the mistake, and a message that says what is wrong there
 * @param subject the trips, route, stop or dates that the mistake may affect
 */
public record Fault(FaultKind kind, GtfsFile file, Problem cause, FaultSubject subject) {}
