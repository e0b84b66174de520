package mountaintour.application.service.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.in.VerifyUseCase;
import mountaintour.application.port.in.VerifyUseCase.Kind;
import mountaintour.application.port.in.VerifyUseCase.Verdict;
import mountaintour.application.port.out.RouteReader;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.service.Ports;
import mountaintour.application.service.UseCases;
import mountaintour.domain.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

class VerifyServiceTest {
  // Routes through the sample, whose tours 0 and 1 leave the base, and 2 and 3 return.
  private static final int[] OPTIMAL = {0, 3, 1, 2};
  private static final int[] SLOWER = {0, 2, 1, 3};

  private final RouteReader.Source source = mock(RouteReader.Source.class);
  private final Deque<RouteReader.Claim> routes = new ArrayDeque<>();
  private final VerifyUseCase.Listener listener = mock(VerifyUseCase.Listener.class);

  @BeforeEach
  void theSourceSuppliesTheQueuedRoutes() throws Exception {
    when(source.next(any())).thenAnswer(call -> Optional.ofNullable(routes.poll()));
  }

  @Test
  void anOptimalRouteIsNoFault() throws Exception {
    give(1, OPTIMAL);

    assertThat(verifySamples(1)).isEqualTo(new VerifyUseCase.Report(1, 0));
    verify(listener).verdict(new Verdict(1, Kind.OPTIMAL, "optimal, 32 hours"));
  }

  @Test
  void aSlowerRouteIsComparedWithTheOptimum() throws Exception {
    give(1, SLOWER);

    assertThat(verifySamples(1)).isEqualTo(new VerifyUseCase.Report(0, 1));
    verify(listener)
        .verdict(
            new Verdict(
                1, Kind.SLOWER, "valid but 25 hours slower (57 hours; the optimum is 32 hours)"));
  }

  @Test
  void aRouteAsFastAsAnUnprovenOneIsUnproven() throws Exception {
    TimetableReader.Draft draft = Ports.needingASearch();
    give(1, new Solver(0).solve(draft.build().timetable()).route().tours());

    verifyCases(List.of(draft), SolveOptions.DEFAULT.withWorkLimit(0));

    assertThat(verdicts()).extracting(Verdict::kind).containsExactly(Kind.UNPROVEN);
  }

  @Test
  void anInvalidRouteIsExplainedAtItsFirstBadLeg() throws Exception {
    give(1, 1, 9);
    give(2, 1, 2, 1);
    give(3, 1, 2);
    give(4, 1, 0);

    assertThat(verifySamples(4)).isEqualTo(new VerifyUseCase.Report(0, 4));
    assertThat(verdicts())
        .allMatch(verdict -> verdict.kind() == Kind.INVALID)
        .extracting(Verdict::explanation)
        .containsExactly(
            "invalid at leg 2: there is no tour 10; expected 1 to 4",
            "invalid at leg 3: tour 2 is taken a second time",
            "invalid at leg 3: the route ends, but tour 1 is never taken",
            "invalid at leg 2: tour 1 leaves from camp 1, but the traveller is at camp 2");
  }

  @Test
  void routesInAnyOrderAreMatchedToTheirCases() throws Exception {
    give(3, OPTIMAL);
    give(1, SLOWER);

    verifySamples(3);

    assertThat(verdicts())
        .extracting(Verdict::kind)
        .containsExactly(Kind.SLOWER, Kind.MISSING, Kind.OPTIMAL);
  }

  @Test
  void aSecondRouteAndARouteWithoutACaseAreProblems() throws Exception {
    give(5, OPTIMAL);
    give(1, OPTIMAL);
    give(1, SLOWER);
    give(6, OPTIMAL);

    assertThat(verifySamples(1)).isEqualTo(new VerifyUseCase.Report(1, 3));
    verify(listener).routesProblem(new Problem(1, "the input has no case 5"));
    verify(listener).routesProblem(new Problem(3, "a second route for case 1"));
    verify(listener).routesProblem(new Problem(4, "the input has no case 6"));
  }

  @Test
  void theRouteOfABadCaseIsNotReportedAsUnused() throws Exception {
    give(1, OPTIMAL);

    assertThat(verifyCases(List.of(Ports.withoutRoute(7)), SolveOptions.DEFAULT))
        .isEqualTo(new VerifyUseCase.Report(0, 1));
    verify(listener).inputProblem(new Problem(7, "no route"));
    verify(listener, never()).routesProblem(any());
  }

  @Test
  void aFileOfMalformedRoutesIsGivenUpAtTheLimit() throws Exception {
    doThrow(new InputException(1, "not a route")).when(source).next(any());

    verifySamples(1);

    verify(listener, times(ValidateUseCase.MAX_PROBLEMS))
        .routesProblem(new Problem(1, "not a route"));
    verify(listener).routesProblem(new Problem(0, "stopped after 50 problems"));
  }

  @Test
  void routesAreVerifiedEvenIfTheOptionsAskForAFleet() throws Exception {
    give(1, OPTIMAL);
    SolveOptions options = SolveOptions.DEFAULT.withQuestion(Question.FLEET);

    assertThat(verifyCases(List.of(Ports.sample(1, 4)), options).optimal()).isEqualTo(1);
  }

  @Test
  void fleetRulesInTheOptionsForReadingAreIgnored() throws Exception {
    give(1, OPTIMAL);
    Question once = Question.FLEET.toBuilder().once(true).build();
    SolveOptions options = SolveOptions.DEFAULT.withRead(ReadOptions.DEFAULT.withQuestion(once));

    assertThat(verifyCases(List.of(Ports.sample(1, 4)), options).optimal()).isEqualTo(1);
  }

  private void give(int caseNumber, int... tours) {
    routes.add(new RouteReader.Claim(caseNumber, routes.size() + 1L, tours));
  }

  private List<Verdict> verdicts() throws IOException {
    ArgumentCaptor<Verdict> verdicts = ArgumentCaptor.forClass(Verdict.class);
    verify(listener, atLeastOnce()).verdict(verdicts.capture());
    return verdicts.getAllValues();
  }

  private VerifyUseCase.Report verifySamples(int caseCount) throws Exception {
    List<TimetableReader.Draft> drafts = new ArrayList<>();
    for (int number = 1; number <= caseCount; number++) {
      drafts.add(Ports.sample(number, 4));
    }
    return verifyCases(drafts, SolveOptions.DEFAULT);
  }

  private VerifyUseCase.Report verifyCases(List<TimetableReader.Draft> drafts, SolveOptions options)
      throws Exception {
    return UseCases.verify(Map.of("contest", Ports.readerOf(drafts)), stream -> source)
        .verify(InputStream.nullInputStream(), InputStream.nullInputStream(), options, listener);
  }
}
