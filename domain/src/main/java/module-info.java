/** The model and the solver. The packages of the solver's steps are hidden. */
module mountaintour.domain {
  requires static org.jspecify;

  exports mountaintour.domain;
  exports mountaintour.domain.generate;
}
