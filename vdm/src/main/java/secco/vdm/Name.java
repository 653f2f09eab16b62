package secco.vdm;

import com.fujitsu.vdmj.tc.lex.TCNameToken;
import com.fujitsu.vdmj.tc.types.TCInvariantType;
import com.fujitsu.vdmj.tc.types.TCNamedType;
import com.fujitsu.vdmj.tc.types.TCRecordType;
import secco.stores.notation.Words;

/** What a model calls one of its types, values or functions. */
record Name(String module, String simple) {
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
