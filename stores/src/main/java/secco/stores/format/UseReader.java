package secco.stores.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import secco.stores.notation.Cursor;
import secco.stores.notation.Vocabulary;
import secco.stores.text.Mistake;
import secco.stores.text.Plural;
import secco.stores.text.Suggestion;
import secco.tactics.Tactic;
import secco.tactics.script.Expression;
import secco.tactics.script.Kind;
import secco.tactics.script.Primitive;
import secco.tactics.script.Script;
import secco.tactics.script.Value;

/** Reads the use of a name in a tactic's body: finds what it means, and checks the number and kinds of its arguments. */
final class UseReader {
    private final Cursor in;
    private final Script script;
    private final Vocabulary vocabulary;
    private final ScriptNames names;
    private final Function<Kind, Expression> expression;

    UseReader(Cursor in, Script script, TheoryFile file, ScriptNames names, Function<Kind, Expression> expression) {
        this.in = in;
        this.script = script;
        this.vocabulary = file.vocabulary();
        this.names = names;
        this.expression = expression;
    }

    Expression.Place place() {
        return new Expression.Place(script, in.position());
    }

    Expression use(Kind wanted) {
        if (in.peekLabel().isEmpty()) {
            throw in.expected("a tactic or a value");
        }
        Expression.Place place = place();
        String name = in.label();
        Kind kind = names.kindOf(name);
        if (kind != null) {
            return kind == Kind.TACTIC ? new Expression.Force(name) : new Expression.Name(name, kind);
        }
        if (wanted == Kind.SYMBOL && !opensArguments() && vocabulary.findSymbol(name) != null) {
            return new Expression.Constant(new Value.OfSymbol(vocabulary.symbol(name, place.offset())));
        }
        if (wanted.item() == Kind.RULE && !opensArguments() && vocabulary.hasRule(name)) {
            return rule(name, place);
        }
        return call(name, place).orElseGet(() -> {
            if (vocabulary.hasRule(name) && !opensArguments()) {
                return rule(name, place);
            }
            String advice = vocabulary.hasRule(name)
                    ? "; to use the rule, write apply(" + name + ") or derive(" + name + ")"
                    : vocabulary.hasSymbol(name)
                            ? "; a term is written between dollar signs"
                            : Suggestion.of(name, known());
            throw new Mistake(
                    place.offset(), "unknown " + (opensArguments() ? "tactic" : "name") + " '" + name + "'" + advice);
        });
    }

    private Stream<String> known() {
        return Stream.of(names.all(), Primitive.names(), Plugins.tacticNames(), vocabulary.labels())
                .flatMap(each -> each);
    }

    Expression argument(Kind wanted) {
        int offset = in.position();
        Expression argument = expression.apply(wanted);
        if (wanted == Kind.TACTIC) {
            return new Expression.Delay(argument);
        }
        return checked(offset, wanted, argument);
    }

    Expression operator(int offset, Primitive operator, Expression left, Expression right) {
        return new Expression.Operation(
                new Expression.Place(script, offset),
                operator,
                List.of(checked(offset, operator.parameter(0), left), checked(offset, operator.parameter(1), right)));
    }

    private static Expression checked(int offset, Kind wanted, Expression given) {
        if (!wanted.admits(given.kind())) {
            throw new Mistake(
                    offset,
                    "expected " + wanted.description() + ", found "
                            + given.kind().description());
        }
        return given;
    }

    private Expression rule(String name, Expression.Place place) {
        return new Expression.Constant(new Value.OfRule(vocabulary.rule(name, place.offset())));
    }

    private Optional<Expression> call(String name, Expression.Place place) {
        if (vocabulary.hasScript(name)) {
            Script called = vocabulary.script(name, place.offset());
            List<Script.Parameter> parameters = called.parameters();
            int count = parameters.size();
            IntFunction<Kind> kinds = i -> i < count ? parameters.get(i).kind() : Kind.ANY;
            return Optional.of(new Expression.Invoke(place, called, arguments(name, place, count, count, kinds)));
        }
        return Primitive.named(name)
                .<Expression>map(primitive -> new Expression.Operation(
                        place,
                        primitive,
                        arguments(name, place, primitive.fewest(), primitive.most(), primitive::parameter)))
                .or(() -> Plugins.tactic(name).map(tactic -> builtIn(tactic, place)));
    }

    private List<Expression> arguments(
            String name, Expression.Place place, int fewest, int most, IntFunction<Kind> kinds) {
        List<Expression> given = new ArrayList<>();
        eachArgument(() -> given.add(argument(kinds.apply(given.size()))));
        if (given.size() < fewest || given.size() > most) {
            String bound = fewest == most ? "" : given.size() < fewest ? "at least " : "at most ";
            throw new Mistake(
                    place.offset(),
                    "'" + name + "' takes " + bound + Plural.of(given.size() < fewest ? fewest : most, "argument")
                            + ", not " + given.size());
        }
        return given;
    }

    private Expression builtIn(Tactic tactic, Expression.Place place) {
        List<Expression> given = new ArrayList<>();
        List<Expression> without = new ArrayList<>();
        eachArgument(() -> {
            if (in.acceptLabel("without")) {
                without.add(argument(Kind.RULES));
            } else {
                given.add(expression.apply(Kind.RULES));
            }
        });
        return new Expression.BuiltIn(place, tactic, given, without);
    }

    private void eachArgument(Runnable reading) {
        if (opensArguments() && in.accept("(") && !in.accept(")")) {
            do {
                reading.run();
            } while (in.accept(","));
            in.expect(")");
        }
    }

    private boolean opensArguments() {
        return in.at("(") && !in.startsLine();
    }
}
