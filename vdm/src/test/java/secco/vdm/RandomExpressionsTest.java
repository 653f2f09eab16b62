package secco.vdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fujitsu.vdmj.in.INNode;
import com.fujitsu.vdmj.in.modules.INModuleList;
import com.fujitsu.vdmj.mapper.ClassMapper;
import com.fujitsu.vdmj.messages.VDMErrorsException;
import com.fujitsu.vdmj.runtime.ContextException;
import com.fujitsu.vdmj.runtime.ModuleInterpreter;
import com.fujitsu.vdmj.tc.modules.TCModuleList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where VDMJ's interpreter gives a random expression a value, its translation has that value in Secco. */
class RandomExpressionsTest {
    private static final long SEED = Long.getLong("secco.fuzz.seed", 1);
    private static final int ROUNDS = Integer.getInteger("secco.fuzz.rounds", 200);
    private static final String MODEL = """
            types Pair :: count : int  items : seq of int;
            functions
              twice: int -> int  twice(n) == n + n;
              total: seq of int -> int  total(s) == if s = [] then 0 else hd s + total(tl s)  measure len s;
            """;

    /**
     * The forms of an Integer, Boolean, Set, seQuence, Map and Record. {@code $I} is any integer, and {@code #I} one in which the new
     * variable {@code @} may occur. The first two have no parts. Reals are halves, on which VDMJ's doubles are exact.
     */
    private static final Map<Character, List<String>> FORMS = Map.of(
            'I', forms("""
                    % ; -% ; $I + $I ; $I - $I ; $I * $I ; $I div $I ; $I mod $I ; $I rem $I ; abs $I ; - $I ; $I ** 2 ; floor ($I / 2)
                    card $S ; len $Q ; hd $Q ; $Q($I) ; $M($I) ; $R.count ; mk_($I, $B).#1 ; twice($I) ; total($Q)
                    if $B then $I elseif $B then $I else $I ; let @ = $I in #I ; let mk_Pair(@, -) = $R in #I
                    cases $I: 0, 1 -> $I, @ -> #I end ; cases $Q: [@] ^ - -> #I, others -> $I end
                    iota @ in set $S & #B ; card power ($S inter {0, ..., 3}) ; (lambda @ : int & #I)($I)"""),
            'B', forms("""
                    true ; false ; $B and $B ; $B or $B ; $B => $B ; $B <=> $B ; not $B ; $I < $I ; $I <= $I ; $I > $I ; $I >= $I
                    $I = $I ; $S <> $S ; $Q = $Q ; $M = $M ; $R = $R ; $I in set $S ; $I not in set $S ; $S subset $S ; $S psubset $S
                    forall @ in set $S & #B ; exists @ in set $S & #B ; exists1 @ in set $S & #B
                    is_nat($I) ; is_nat1($I) ; is_int($I / 2) ; is_($Q, seq1 of nat)"""),
            'S', forms("""
                    {%, %} ; {%, ..., %} ; {$I, $I, $I} ; $S union $S ; $S inter $S ; $S \\ $S ; dunion {$S, $S} ; dinter {$S, $S}
                    elems $Q ; inds $Q ; dom $M ; rng $M ; {#I | @ in set $S & #B} ; {#I | @ in seq $Q}"""),
            'Q', forms("""
                    [%] ; [%, %, %] ; [$I, $I] ; $Q ^ $Q ; tl $Q ; reverse $Q ; conc [$Q, $Q] ; $Q($I, ..., $I) ; $Q ++ {1 |-> $I}
                    [#I | @ in set $S & #B] ; [#I | @ in seq $Q] ; $R.items"""),
            'M', forms("""
                    {% |-> %} ; {1 |-> %, 2 |-> %} ; {$I |-> $I, $I |-> $I} ; $M ++ $M ; $M munion $M ; merge {$M, $M} ; inverse $M
                    $S <: $M ; $S <-: $M ; $M :> $S ; $M :-> $S ; $M comp $M ; {@ |-> #I | @ in set $S}"""),
            'R', forms("mk_Pair(%, []) ; mk_Pair(%, [%]) ; mk_Pair($I, $Q) ; mu($R, count |-> $I)"));

    private final Random random = new Random(SEED);

    private static List<String> forms(String text) {
        return List.of(text.split(" ; |\n"));
    }

    private String expression(char type, int depth, int bound) {
        if (type == 'I' && bound > 0 && random.nextInt(depth + 2) == 0) {
            return "x" + random.nextInt(bound);
        }
        List<String> forms = FORMS.get(type);
        return "("
                + Pattern.compile("[$#][A-Z]|[%@]")
                        .matcher(forms.get(random.nextInt(depth == 0 ? 2 : forms.size())))
                        .replaceAll(hole -> switch (hole.group().charAt(0)) {
                            case '%' -> Integer.toString(random.nextInt(5));
                            case '@' -> "x" + bound;
                            case '#' -> expression(hole.group().charAt(1), depth - 1, bound + 1);
                            default -> expression(hole.group().charAt(1), depth - 1, bound);
                        })
                + ")";
    }

    @Test
    void seccoAndVdmjAgree(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("shop.vdmsl"), MODEL);
        Map<String, String> values = FrontEnd.open(new Model(List.of(file), Model.Release.VDM10, null), this::evaluate);
        assertTrue(values.size() > ROUNDS / 2, values.size() + " expressions have values");

        String[] equations = values.entrySet().stream()
                .map(known -> known.getKey() + " = " + known.getValue())
                .toArray(String[]::new);
        assertEquals(List.of(), Claims.notEvaluatedTrue(folder, MODEL, equations));

        String[] denials =
                Stream.of(equations).limit(10).map("not (%s)"::formatted).toArray(String[]::new);
        assertEquals(List.of(denials), Claims.notEvaluatedTrue(folder, MODEL, denials));
    }

    private Map<String, String> evaluate(FrontEnd model) {
        Map<String, String> values = new LinkedHashMap<>();
        try {
            TCModuleList checked = new TCModuleList();
            checked.addAll(model.modules());
            INModuleList modules =
                    ClassMapper.getInstance(INNode.MAPPINGS).init().convert(checked);
            ModuleInterpreter interpreter = new ModuleInterpreter(modules, checked);
            interpreter.init();
            for (int i = 0; i < ROUNDS; i++) {
                String expression = expression("IIBBSQM".charAt(i % 7), 3, 0);
                try {
                    values.put(expression, interpreter.execute(expression).toString());
                } catch (ContextException | VDMErrorsException undefined) {
                    // LPF gives some of these a value, since its connectives are not evaluated from left to right.
                }
            }
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
        return values;
    }
}
