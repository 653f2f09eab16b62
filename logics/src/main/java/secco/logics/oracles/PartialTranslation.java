package secco.logics.oracles;

import static secco.logics.oracles.Script.call;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import secco.kernel.Application;
import secco.kernel.Literal;
import secco.kernel.Sequent;
import secco.kernel.Sort;
import secco.kernel.Term;
import secco.logics.oracles.Script.Local;
import secco.tactics.match.Terms;

/**
 * {@code LPF} and {@code VDM} in first-order logic, over the vocabulary of {@code values.smt2} and {@code
 * structures.smt2}. Being undefined is kept as it is, and not extended to some value. That would be unsound, since a
 * subtype is not monotone: {@code 0 : ⟨x : ℕ · 1 / x = 1 / x⟩} is false, but true in every total extension.
 */
final class PartialTranslation extends Translation {
    private static final String VALUES = resource("values.smt2");
    private static final String STRUCTURES = resource("structures.smt2");

    /** The primitives that are true, false or undefined. */
    private static final Set<String> RELATIONS = Set.of(
            "LPF.true",
            "LPF.not",
            "LPF.or",
            "LPF.exists",
            "LPF.typing",
            "LPF.equals",
            "VDMNumbers.less",
            "VDMSets.member");

    /** These, and the next, have the same names in {@code structures.smt2}. */
    private static final Set<String> COUNTS = Set.of("VDMSets.card", "VDMSequences.len");

    private static final Set<String> OPERATORS = Set.of(
            "VDMValues.mk_token",
            "VDMValues.tuple",
            "VDMValues.first_component",
            "VDMValues.other_components",
            "VDMValues.apply",
            "VDMValues.override",
            "VDMSets.empty_set",
            "VDMSets.add",
            "VDMSets.union",
            "VDMSets.inter",
            "VDMSets.difference",
            "VDMSets.dunion",
            "VDMSets.range",
            "VDMSequences.empty_seq",
            "VDMSequences.cons",
            "VDMSequences.hd",
            "VDMSequences.tl",
            "VDMSequences.concat",
            "VDMSequences.reverse",
            "VDMSequences.subsequence",
            "VDMSequences.elems",
            "VDMMaps.empty_map",
            "VDMMaps.maplet",
            "VDMMaps.dom",
            "VDMMaps.rng",
            "VDMMaps.dom_to");

    private static final Set<String> INTEGERS = Set.of("VDMNumbers.int", "VDMNumbers.nat", "VDMNumbers.nat1");

    private static final List<String> INSPECTIONS = Stream.concat(
                    Stream.of("integer", "ratio"),
                    Stream.of(
                                    "undefined",
                                    "int",
                                    "fraction",
                                    "char",
                                    "quote",
                                    "a-token",
                                    "a-tuple",
                                    "a-set",
                                    "a-seq",
                                    "a-map")
                            .map(kind -> "(_ is " + kind + ")"))
            .toList();

    private final Map<Literal, Integer> quotes = new HashMap<>();
    private final Set<Sequent> axioms = new HashSet<>();
    private final Map<Term, String> exceptions = new HashMap<>();
    private final Stateless stateless = new Stateless();
    private boolean structured;

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(PartialTranslation.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    String prelude() {
        return VALUES + (structured ? STRUCTURES : "(define-fun same ((a V) (b V)) Bool (= a b))\n");
    }

    @Override
    String holds(Term formula) {
        return is(true, formula);
    }

    @Override
    boolean admits(Sequent claim) {
        return stateless.test(claim);
    }

    /**
     * A metavariable such as {@code P} may later stand for a triple of {@code Hoare}, which tells undefined terms apart. So
     * where an argument is undefined, the term has a meaning that it shares with no other.
     */
    @Override
    String schematic(Term term, String use, List<String> arguments, List<String> member) {
        List<String> locals = Stream.concat(
                        script.free(List.of(term)).stream().map(local -> value(script.term(local))), member.stream())
                .toList();
        String own = exceptions.computeIfAbsent(
                term, t -> script.declare(locals.size(), t.shape().sort() == Sort.TYPE ? "Bool" : "V"));
        List<String> defined =
                arguments.stream().map(argument -> call("denotes", argument)).toList();
        return call("ite", call("and", defined), use, call(own, locals));
    }

    /** Left to itself, Z3 would instantiate a variable with every term whose kind is ever asked. */
    @Override
    String forall(List<Local> bound, String body) {
        List<String> annotated = new ArrayList<>(List.of(body));
        for (Local local : bound) {
            for (String function : local.sort().equals("Int") ? List.of("int") : INSPECTIONS) {
                annotated.add(":no-pattern " + call(function, local.toString()));
            }
        }
        return bound.isEmpty() ? body : Script.forall(bound, call("!", annotated));
    }

    /** Says that a term is true, or that it is false. */
    private String is(boolean truth, Term term) {
        List<Term> parts = Terms.parts(term);
        return script.share(String.valueOf(truth), "Bool", term, () -> switch (Shipped.name(term)) {
            case "LPF.true" -> String.valueOf(truth);
            case "LPF.not" -> is(!truth, parts.get(0));
            case "LPF.or" -> call(truth ? "or" : "and", is(truth, parts.get(0)), is(truth, parts.get(1)));
            case "LPF.if" -> conditional(parts.get(0), is(truth, parts.get(1)), is(truth, parts.get(2)), "false");
            case "LPF.exists" -> exists(truth, term);
            case "LPF.typing" ->
                truth
                        ? has(parts.get(1), parts.get(0))
                        : strict(false, has(parts.get(1), parts.get(0)), denotes(parts.get(0)));
            case "LPF.equals" ->
                strict(
                        truth,
                        equal(parts.get(0), parts.get(1)),
                        call("and", denotes(parts.get(0)), denotes(parts.get(1))));
            case "VDMNumbers.less" -> {
                List<String> operands = parts.stream().map(this::number).toList();
                yield strict(truth, call("less", operands), call("numbers", operands));
            }
            case "VDMSets.member" ->
                strict(
                        truth,
                        structure("in", parts),
                        call("and", denotes(parts.get(0)), call("set?", value(parts.get(1)))));
            default ->
                Shipped.expansion(term)
                        .map(expanded -> is(truth, expanded))
                        .orElseGet(() -> call("=", value(term), call("bool", String.valueOf(truth))));
        });
    }

    private static String strict(boolean truth, String relation, String domain) {
        return call("and", domain, truth ? relation : call("not", relation));
    }

    private String conditional(Term test, String first, String second, String neither) {
        return call("ite", is(true, test), first, call("ite", is(false, test), second, neither));
    }

    private String exists(boolean truth, Term quantified) {
        Term type = Terms.parts(quantified).get(0);
        Local local = script.fresh(INTEGERS.contains(Shipped.name(type)) ? "Int" : "V", List.of(quantified));
        Term member = script.term(local);
        String body = is(truth, Terms.parts(quantified).get(1).at(List.of(member)));
        String all = forall(List.of(local), call("=>", has(type, member), truth ? call("not", body) : body));
        return truth ? call("not", all) : all;
    }

    private String denotes(Term term) {
        return isArithmetic(term) ? call("numeric", number(term)) : call("denotes", value(term));
    }

    private String equal(Term left, Term right) {
        if (isArithmetic(left) && isArithmetic(right)) {
            return call("equal", number(left), number(right));
        }
        boolean plain = Stream.of(left, right).anyMatch(term -> term instanceof Literal || isArithmetic(term));
        return call(plain ? "=" : "same", value(left), value(right));
    }

    /** Says that a term denotes a value of a type. */
    private String has(Term type, Term term) {
        List<Term> parts = Terms.parts(type);
        return switch (Shipped.name(type)) {
            case "LPF.any" -> denotes(term);
            case "LPF.bool" -> call("or", is(true, term), is(false, term));
            case "LPF.subtype" ->
                call("and", has(parts.get(0), term), holds(parts.get(1).at(List.of(term))));
            case "VDMValues.char" -> call("(_ is char)", value(term));
            case "VDMValues.quote" -> call("(_ is quote)", value(term));
            case "VDMValues.token" -> call("(_ is a-token)", value(term));
            case "VDMNumbers.int" -> call("(_ is int)", value(term));
            case "VDMNumbers.rat" -> call("is-rat", value(term));
            case "VDMNumbers.real" -> call("numeric", number(term));
            case "VDMValues.product" ->
                call(
                        "and",
                        call("(_ is a-tuple)", value(term)),
                        has(parts.get(0), Shipped.apply("VDMValues.first_component", term)),
                        has(parts.get(1), Shipped.apply("VDMValues.other_components", term)));
            default ->
                inlined(type)
                        .map(expanded -> has(expanded, term))
                        .orElseGet(() -> call("and", uninterpreted(type, value(term)), denotes(term)));
        };
    }

    /** What a type means that has a predicate of its own, if anything. */
    private Optional<String> meaning(Term type, Term member) {
        Local local = script.fresh("V", List.of(member));
        Term each = script.term(local);
        List<Term> parts = Terms.parts(type);
        List<Term> pair = List.of(each, member);
        return switch (Shipped.name(type)) {
            case "VDMSets.set" ->
                collection(
                        "set?", member, local, structure("in", pair), structure("in", pair), has(parts.get(0), each));
            case "VDMSequences.seq" -> {
                Term item = Shipped.apply("VDMValues.apply", member, each);
                yield collection("seq?", member, local, structure("index", pair), value(item), has(parts.get(0), item));
            }
            case "VDMMaps.map" -> {
                Term item = Shipped.apply("VDMValues.apply", member, each);
                String key = structure("in", List.of(each, Shipped.apply("VDMMaps.dom", member)));
                yield collection(
                        "map?", member, local, key, key, call("and", has(parts.get(0), each), has(parts.get(1), item)));
            }
            default -> Shipped.expansion(type).map(body -> has(body, member));
        };
    }

    private Optional<String> collection(
            String kind, Term member, Local each, String guard, String trigger, String claim) {
        return Optional.of(call(
                "and", call(kind, value(member)), Script.forall(List.of(each), trigger, call("=>", guard, claim))));
    }

    @Override
    String value(Term term) {
        Local local = script.local(term);
        if (local != null) {
            return local.sort().equals("Int") ? call("int", local.toString()) : local.toString();
        }
        return script.share("value", "V", term, () -> compound(term));
    }

    private String compound(Term term) {
        String name = Shipped.name(term);
        List<Term> parts = Terms.parts(term);
        if (term instanceof Literal.Char character) {
            return call("char", Integer.toUnsignedString(character.codePoint()));
        } else if (term instanceof Literal.Quote quote) {
            quotes.putIfAbsent(quote, quotes.size());
            return call("quote", String.valueOf(quotes.get(quote)));
        } else if (isArithmetic(term)) {
            return call("box", number(term));
        } else if (RELATIONS.contains(name)) {
            return call("decide", is(true, term), is(false, term));
        } else if (OPERATORS.contains(name)) {
            return structure(((Application) term).head().name(), parts);
        }
        return switch (name) {
            case "LPF.if" -> conditional(parts.get(0), value(parts.get(1)), value(parts.get(2)), "undefined");
            case "VDMValues.undefined" -> "undefined";
            case "VDMValues.nil" -> "nil";
            case "VDMValues.no_components" -> "no_components";
            default -> inlined(term).map(this::value).orElseGet(() -> uninterpreted(term));
        };
    }

    /** The term in the sort N. */
    private String number(Term term) {
        return script.share(
                "number",
                "N",
                term,
                () -> COUNTS.contains(Shipped.name(term))
                        ? structure(((Application) term).head().name(), Terms.parts(term))
                        : Arithmetic.translate(term, this::number)
                                .or(() -> inlined(term).map(this::number))
                                .orElseGet(() -> call("unbox", value(term))));
    }

    /** Whether the term is a number if it denotes at all. */
    private static boolean isArithmetic(Term term) {
        return Arithmetic.covers(term) || COUNTS.contains(Shipped.name(term));
    }

    private String structure(String function, List<Term> arguments) {
        structured = true;
        return call(function, arguments.stream().map(this::value).toList());
    }

    /** A user's functions and types keep their names, which tell Z3 when to expand them and when to use a lemma. */
    private static Optional<Term> inlined(Term term) {
        boolean constant =
                term.shape().sort() == Sort.EXPRESSION && Terms.parts(term).isEmpty();
        return constant || !Shipped.name(term).isEmpty() ? Shipped.expansion(term) : Optional.empty();
    }

    @Override
    void describe(Term skeleton, String function, List<Local> parameters) {
        List<Local> bound = new ArrayList<>(parameters);
        Optional<String> meaning;
        if (skeleton.shape().sort() == Sort.TYPE) {
            bound.add(new Local(bound.size(), "V"));
            meaning = meaning(skeleton, script.term(bound.get(parameters.size())));
        } else {
            meaning = Shipped.expansion(skeleton).map(this::value);
        }
        String use = call(function, bound.stream().map(Local::toString).toList());
        meaning.ifPresent(body -> script.command("assert", Script.forall(bound, use, call("=", use, body))));
        for (Sequent axiom : Shipped.axiomsAbout(skeleton)) {
            if (axioms.add(axiom)) {
                script.command("assert", holds(axiom, script.free(formulas(axiom))));
            }
        }
    }
}
