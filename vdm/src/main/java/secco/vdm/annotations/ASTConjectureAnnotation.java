package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @Conjecture}: marks a boolean function or value that should always be true. */
public final class ASTConjectureAnnotation extends Parsed {
    public ASTConjectureAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
