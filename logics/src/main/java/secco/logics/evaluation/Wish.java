package secco.logics.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import secco.kernel.Shape;
import secco.logics.evaluation.Value.Bool;

/** That one use of a symbol should have another value. Each method that gives a boolean says whether it changed anything. */
final class Wish {
    private final Repair repair;
    private final Operands operands;
    private final Argument whole;
    private final Value wanted;
    private final List<Argument> places = new ArrayList<>();

    Wish(Repair repair, Operands operands, Argument whole, Value wanted) {
        this.repair = repair;
        this.operands = operands;
        this.whole = whole;
        this.wanted = wanted;
        for (int i = 0; i < operands.use().arguments().size(); i++) {
            places.add(operands.argument(i));
        }
    }

    Repair repair() {
        return repair;
    }

    Operands operands() {
        return operands;
    }

    Value wanted() {
        return wanted;
    }

    /** What is wanted of a formula. */
    Bool truth() {
        if (wanted instanceof Bool truth) {
            return truth;
        }
        return Bool.of(now() instanceof Bool present ? present == Bool.FALSE : chance(2));
    }

    /** The outcome as it is. */
    Outcome now() {
        return whole.outcome();
    }

    Outcome operand(int position) {
        return places.get(position).outcome();
    }

    boolean put(int position, Value value) {
        return !value.equals(operand(position)) && repair.put(places.get(position), value);
    }

    /** The same as {@link #put}, for an operand that is known to differ or is not worth evaluating. */
    boolean force(int position, Value value) {
        return repair.put(places.get(position), value);
    }

    /** Gives both operands a value, since the one change seldom does without the other. */
    boolean both(Value first, Value second) {
        boolean changed = put(0, first);
        return put(1, second) || changed;
    }

    /** The body of a binder at an element of its first operand. What changes the element changes that collection. */
    Argument body(int position, Value collection, int element) {
        return body(
                position,
                new Repair.Part(Edits.part(collection, element), x -> put(0, Edits.replaced(collection, element, x))));
    }

    Argument body(int position, Repair.Part variable) {
        return places.get(position).at(variable);
    }

    /** Gives a value to an operand that has none, or else another value to any. */
    boolean vary() {
        List<Integer> positions = IntStream.range(0, places.size())
                .filter(i -> places.get(i).term().shape().equals(Shape.EXPRESSION))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(positions, repair.random());
        positions.sort(Comparator.comparing(i -> operand(i) instanceof Value));
        return positions.stream().anyMatch(i -> force(i, Edits.HOLE));
    }

    boolean either(BooleanSupplier one, BooleanSupplier other) {
        return chance(2) ? one.getAsBoolean() || other.getAsBoolean() : other.getAsBoolean() || one.getAsBoolean();
    }

    /** Tries the second way first only now and then. */
    boolean rather(BooleanSupplier usual, BooleanSupplier rare) {
        return chance(4) ? rare.getAsBoolean() || usual.getAsBoolean() : usual.getAsBoolean() || rare.getAsBoolean();
    }

    boolean chance(int oneIn) {
        return below(oneIn) == 0;
    }

    int below(int count) {
        return repair.random().nextInt(count);
    }

    <T> T any(Collection<T> among) {
        return List.copyOf(among).get(below(among.size()));
    }
}
