package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @LoopInvariant}: what holds each time that a loop tests whether to go on. */
public final class ASTLoopInvariantAnnotation extends Parsed {
    public ASTLoopInvariantAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
