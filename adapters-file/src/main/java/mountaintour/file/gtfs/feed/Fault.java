package mountaintour.file.gtfs.feed;

import mountaintour.application.Problem;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * A mistake found in a file of a GTFS feed. Whether the mistake is reported as a note, a warning or
 * an error is decided later, when it is known which trips the user's options select.
 *
 * @param cause the line number of the mistake, and a message that says what is wrong there
 * @param subject the trips, route, stop or dates that the mistake may affect
 */
public record Fault(FaultKind kind, GtfsFile file, Problem cause, FaultSubject subject) {}
