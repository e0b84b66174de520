/**
 * Repeating timetables, and the solvers that find their routes and fleets. The packages that
 * implement the solvers are not exported.
 */
module mountaintour.domain {
  requires static org.jspecify;

  exports mountaintour.domain;
  exports mountaintour.domain.generate;
  // These two are not supported API. They are exported for the project's other modules, which may
  // be on the class path.
  exports mountaintour.domain.blocks;
  exports mountaintour.domain.structures;
}
