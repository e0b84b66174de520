package mountaintour.domain.blocks;

/**
 * A trip as a GTFS feed lists it, with the facts that decide whether the trip gets a new block id.
 *
 * @param id the {@code trip_id}
 * @param blockId the {@code block_id} in the feed, or the empty string if there is none
 * @param isChosen whether the trip belongs to the routes and modes that the user selected
 * @param isOnFrequency whether {@code frequencies.txt} repeats the trip at regular intervals
 */
public record ListedTrip(String id, String blockId, boolean isChosen, boolean isOnFrequency) {}
