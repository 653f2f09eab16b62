package secco.vdm.annotations;

import com.fujitsu.vdmj.ast.annotations.ASTAnnotation;
import com.fujitsu.vdmj.ast.lex.LexIdentifierToken;
import com.fujitsu.vdmj.lex.LexException;
import com.fujitsu.vdmj.lex.LexTokenReader;
import com.fujitsu.vdmj.syntax.ParserException;

/** An annotation as it is read. VDMJ would pass over a malformed one in silence, so the mistake is kept for later. */
public abstract class Parsed extends ASTAnnotation {
    /** Empty if there is none. */
    public String mistake = "";

    Parsed(LexIdentifierToken name) {
        super(name);
    }

    @Override
    public void parse(LexTokenReader tokens) {
        try {
            super.parse(tokens);
        } catch (LexException | ParserException malformed) {
            mistake = String.valueOf(malformed.getMessage());
        }
    }
}
