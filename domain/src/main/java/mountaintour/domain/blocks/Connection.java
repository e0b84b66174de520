package mountaintour.domain.blocks;

/** Two tours of the same day, where one vehicle runs {@code next} directly after {@code tour}. */
record Connection(int tour, int next) {}
