package secco.vdm;

import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCNamedType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import secco.stores.notation.Words;

/** What a model calls one of its types, values or functions. */
record Name(String module, String simple) {
    private static final Pattern WORD = Pattern.compile("(?<![.\\p{L}\\p{N}_$])[\\p{L}$][\\p{L}\\p{N}_$']*~?");

    static Name of(TCNameToken token) {
        return new Name(token.getModule(), token.getName());
    }

    static Name of(TCInvariantType type) {
        return of(type instanceof TCRecordType record ? record.name : ((TCNamedType) type).typename);
    }

    /** The name of a local variable. The old value of a state variable has one of its own. */
    static String local(TCNameToken token) {
        return token.isOld() ? token.getName() + "~" : token.getName();
    }

    /** The words of VDM-SL text that could be variables: all that are, and perhaps more. */
    static Set<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(HashSet::new));
    }

    /** The nearest name that a theory file can hold. */
    static String legal(String name) {
        StringBuilder result = new StringBuilder();
        name.replaceFirst("^\\$+", "")
                .replaceAll("[$~]", "'")
                .codePoints()
                .filter(Words::continuesName)
                .forEach(result::appendCodePoint);
        return Words.isName(result.toString()) ? result.toString() : "x" + result;
    }
}
