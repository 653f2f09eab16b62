package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @Reifies}: the abstract operation that a concrete one stands for. */
public final class ASTReifiesAnnotation extends Parsed {
    public ASTReifiesAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
