package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @LoopMeasure}: what each round of a while loop lessens. */
public final class ASTLoopMeasureAnnotation extends Parsed {
    public ASTLoopMeasureAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
