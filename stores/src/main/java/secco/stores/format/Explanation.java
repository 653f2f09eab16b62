package secco.stores.format;

import secco.kernel.Refusal;
import secco.kernel.Sequent;
import secco.stores.notation.Printer;
import secco.stores.text.Plural;
import secco.tactics.draft.Objection;

/** Puts an objection into words, in the user's notation. */
public final class Explanation {
    private Explanation() {}

    public static String of(Objection objection, Printer printer) {
        if (objection instanceof Objection.Mismatch mismatch) {
            String part = mismatch.hypothesis() == 0 ? "the conclusion" : "hypothesis " + mismatch.hypothesis();
            return part + " does not match: " + contrast(mismatch.expected(), mismatch.found(), printer);
        }
        if (objection instanceof Objection.NotArbitrary escape) {
            return "hypothesis " + escape.hypothesis()
                    + " needs a box with a new variable for each of its own, and none of"
                    + " them may be used outside that box";
        }
        if (objection instanceof Objection.Stuck stuck) {
            Objection cause = stuck.cause();
            return "the tactic " + stuck.tactic() + " cannot prove " + printer.print(stuck.goal())
                    + (cause == null ? "" : ": " + of(cause, printer));
        }
        return objection instanceof Objection.Refused refused
                ? of(refused.cause(), printer)
                : ((Objection.Other) objection).problem();
    }

    private static String of(Refusal.Cause cause, Printer printer) {
        if (cause instanceof Refusal.Mismatch mismatch) {
            return contrast(mismatch.expected(), mismatch.found(), printer);
        }
        if (cause instanceof Refusal.WrongCount count) {
            return "it takes " + Plural.of(count.expected(), "premise") + ", not " + count.found();
        }
        if (cause instanceof Refusal.OutOfScope scope) {
            return scope.head().name() + " does not exist here";
        }
        if (cause instanceof Refusal.Foreign foreign) {
            return "this theory does not extend " + foreign.theory();
        }
        if (cause instanceof Refusal.NotArbitrary variable) {
            return "the box has no new variable for " + variable.variable();
        }
        if (cause instanceof Refusal.NotAName other) {
            return "its side condition needs a name, and " + printer.print(other.term()) + " is not known to be one";
        }
        if (cause instanceof Refusal.NotApart clash) {
            String name = clash.name().name();
            return clash.name() == clash.other()
                    ? "its side condition forbids " + name
                            + ", which occurs where it may not, perhaps through a definition"
                    : "its side condition needs " + name + " apart from "
                            + clash.other().name() + ", which only a 'where' of this rule can promise";
        }
        if (cause instanceof Refusal.InAType inside) {
            return "its side condition forbids " + inside.name().name()
                    + " to be replaced inside a type, perhaps through a definition";
        }
        if (cause instanceof Refusal.RestsOn rests) {
            return "its side condition is that " + Conditions.written(rests.condition(), printer)
                    + ", but the premise depends on the assumption " + shown(rests.assumption(), printer);
        }
        if (cause instanceof Refusal.Invisible) {
            return "it cites a step that is not visible from here";
        }
        return cause instanceof Refusal.Unjustified
                ? "a step has no justification"
                : "the justification does not yield this line";
    }

    private static String contrast(Sequent expected, Sequent found, Printer printer) {
        return "expected " + shown(expected, printer) + ", found " + shown(found, printer);
    }

    private static String shown(Sequent sequent, Printer printer) {
        return sequent.isFormula() ? printer.print(sequent) : "(" + printer.print(sequent) + ")";
    }
}
