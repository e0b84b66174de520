package mountaintour.application.service.blocks;

/** Two tours of one day, the second of which a vehicle takes right after the first. */
record Succession(int tour, int next) {}
