package mountaintour.application;

/**
 * Statistics of the blocks that a GTFS feed itself publishes in its {@code block_id} column, for
 * comparison with a computed fleet. They cover only the tours that were read.
 *
 * @param blocks the number of published blocks
 * @param mostAtOnce the largest number of blocks in service at the same time, where a block lasts
 *     from its first departure to its last arrival
 * @param tripsWithoutBlock the number of trips that are in no block, and so are left out of the
 *     other two figures
 */
public record PublishedBlocks(int blocks, int mostAtOnce, int tripsWithoutBlock) {}
