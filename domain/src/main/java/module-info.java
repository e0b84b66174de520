/** The model and the solver. The packages of the solver's steps are hidden. */
module mountaintour.domain {
  requires static org.jspecify;

  exports mountaintour.domain;
  exports mountaintour.domain.generate;
  // For the project's other modules, which may be on the class path. These two are not supported API.
  exports mountaintour.domain.blocks;
  exports mountaintour.domain.structures;
}
