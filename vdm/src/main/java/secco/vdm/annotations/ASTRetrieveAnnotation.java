package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @Retrieve}: marks a function from a concrete state to an abstract one. */
public final class ASTRetrieveAnnotation extends Parsed {
    public ASTRetrieveAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
