package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @OperationMeasure}: what each recursive call of an operation lessens. */
public final class ASTOperationMeasureAnnotation extends Parsed {
    public ASTOperationMeasureAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
