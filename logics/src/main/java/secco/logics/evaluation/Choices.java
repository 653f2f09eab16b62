package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The choices of one trial. Every choice is among options that come simplest first, so a list of small numbers stands for a
 * small case, and the same list gives the same case again. They follow a script and, once it ends, chance or else 0.
 */
final class Choices {
    /** Ends a trial that has led nowhere. */
    static final class Rejection extends RuntimeException {
        Rejection() {
            super(null, null, false, false);
        }
    }

    private static final int MOST = 1_000;

    /** From about this many choices on, chance tends to the first option, so that a recursive value comes to an end. */
    private static final double PLENTY = 150;

    private final List<Integer> script;
    private final @Nullable Random random;
    private final double boldness;
    private final List<Integer> picks = new ArrayList<>();
    private final List<Integer> options = new ArrayList<>();

    Choices(List<Integer> script, @Nullable Random random) {
        this.script = script;
        this.random = random;
        this.boldness = random == null ? 0 : 0.3 + 0.7 * random.nextDouble();
    }

    <T> T pick(List<T> among) {
        return among.get(pick(among.size()));
    }

    int pick(int count) {
        if (count == 0 || picks.size() == MOST) {
            throw new Rejection();
        }
        int pick = picks.size() < script.size() ? Math.min(script.get(picks.size()), count - 1) : byChance(count);
        picks.add(pick);
        options.add(count);
        return pick;
    }

    private int byChance(int count) {
        if (random == null || random.nextDouble() * Math.max(1, picks.size() / PLENTY) > boldness) {
            return 0;
        }
        int range = 4;
        while (range < count && random.nextInt(5) < 2) {
            range *= 3;
        }
        return random.nextInt(Math.min(range, count));
    }

    boolean isRandom() {
        return random != null;
    }

    List<Integer> picks() {
        return picks;
    }

    int options(int position) {
        return options.get(position);
    }

    /** Takes back the choices from a position on, if chance could make them otherwise. */
    boolean retract(int position) {
        if (random == null || picks.size() <= Math.max(position, script.size())) {
            return false;
        }
        picks.subList(position, picks.size()).clear();
        options.subList(position, options.size()).clear();
        return true;
    }
}
