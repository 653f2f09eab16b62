package secco.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import secco.kernel.Justification;
import secco.kernel.Line;
import secco.kernel.Oracle;
import secco.kernel.Sequent;
import secco.kernel.Step;
import secco.kernel.Theory;
import secco.tactics.Goal;
import secco.tactics.auto.Consultant;

/** A third party's tactic, which does as the goal's name says. Only {@link ProcessTest} plugs it in. */
public final class Unruly implements Consultant, Oracle {
    @Override
    public String name() {
        return "unruly";
    }

    @Override
    public boolean accepts(Theory theory, Sequent claim) {
        return true;
    }

    @Override
    public Optional<Step> prove(Goal goal) {
        return switch (goal.formula().toString()) {
            case "trusted" -> Optional.of(new Line(goal.formula(), new Justification.ByOracle(this), List.of()));
            case "greedy" ->
                Stream.generate(() -> new long[1 << 16]).toList().isEmpty() ? prove(goal) : Optional.empty();
            case "deep" -> throw new StackOverflowError();
            case "unlinked" -> throw new UnsatisfiedLinkError();
            default -> {
                System.err.println("stalling");
                yield new CompletableFuture<Optional<Step>>().join();
            }
        };
    }
}
