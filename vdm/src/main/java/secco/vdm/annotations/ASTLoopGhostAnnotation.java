package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;

/** {@code @LoopGhost}: a name for the elements that a for loop has dealt with. */
public final class ASTLoopGhostAnnotation extends Parsed {
    public ASTLoopGhostAnnotation(LexIdentifierToken name) {
        super(name);
    }
}
