package secco.vdm;

import com.fujitsu.vdmj.tc.TCVisitorSet;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.visitors.TCLeafDefinitionVisitor;
import com.fujitsu.vdmj.tc.expressions.TCBinaryExpression;
import com.fujitsu.vdmj.tc.expressions.TCExpression;
import com.fujitsu.vdmj.tc.expressions.TCIsExpression;
import com.fujitsu.vdmj.tc.expressions.TCNarrowExpression;
import com.fujitsu.vdmj.tc.expressions.TCSeqCompExpression;
import com.fujitsu.vdmj.tc.expressions.TCUnaryExpression;
import com.fujitsu.vdmj.tc.expressions.visitors.TCLeafExpressionVisitor;
import com.fujitsu.vdmj.tc.patterns.TCBind;
import com.fujitsu.vdmj.tc.patterns.TCMultipleBind;
import com.fujitsu.vdmj.tc.patterns.visitors.TCLeafBindVisitor;
import com.fujitsu.vdmj.tc.patterns.visitors.TCLeafMultipleBindVisitor;
import java.util.ArrayList;
import java.util.List;

/** The names, literals and operators within an expression as it is written, whether or not its value depends on them. */
final class Mentions extends TCLeafExpressionVisitor<TCExpression, List<TCExpression>, Boolean> {
    private Mentions() {
        visitorSet = new TCVisitorSet<>() {
            @Override
            protected void setVisitors() {
                expressionVisitor = Mentions.this;
                definitionVisitor = new InDefinitions(this);
                bindVisitor = new InBinding(this);
                multiBindVisitor = new InBindings(this);
            }

            @Override
            protected List<TCExpression> newCollection() {
                return new ArrayList<>();
            }
        };
    }

    static List<TCExpression> in(TCExpression expression) {
        return expression.apply(new Mentions(), true);
    }

    @Override
    public List<TCExpression> caseExpression(TCExpression leaf, Boolean unused) {
        return new ArrayList<>(List.of(leaf));
    }

    @Override
    public List<TCExpression> caseUnaryExpression(TCUnaryExpression operator, Boolean unused) {
        return with(operator, super.caseUnaryExpression(operator, unused));
    }

    @Override
    public List<TCExpression> caseBinaryExpression(TCBinaryExpression operator, Boolean unused) {
        return with(operator, super.caseBinaryExpression(operator, unused));
    }

    @Override
    public List<TCExpression> caseSeqCompExpression(TCSeqCompExpression comprehension, Boolean unused) {
        return with(comprehension, super.caseSeqCompExpression(comprehension, unused));
    }

    /** VDMJ's visitor would go on into the definition of the type, and from its invariant perhaps for ever. */
    @Override
    public List<TCExpression> caseIsExpression(TCIsExpression test, Boolean unused) {
        return with(test, test.test.apply(this, unused));
    }

    @Override
    public List<TCExpression> caseNarrowExpression(TCNarrowExpression narrowed, Boolean unused) {
        return narrowed.test.apply(this, unused);
    }

    private static List<TCExpression> with(TCExpression operator, List<TCExpression> operands) {
        operands.add(operator);
        return operands;
    }

    @Override
    protected List<TCExpression> newCollection() {
        return new ArrayList<>();
    }

    private static final class InBinding extends TCLeafBindVisitor<TCExpression, List<TCExpression>, Boolean> {
        InBinding(TCVisitorSet<TCExpression, List<TCExpression>, Boolean> visitors) {
            visitorSet = visitors;
        }

        @Override
        public List<TCExpression> caseBind(TCBind binding, Boolean unused) {
            return newCollection();
        }

        @Override
        protected List<TCExpression> newCollection() {
            return new ArrayList<>();
        }
    }

    private static final class InBindings extends TCLeafMultipleBindVisitor<TCExpression, List<TCExpression>, Boolean> {
        InBindings(TCVisitorSet<TCExpression, List<TCExpression>, Boolean> visitors) {
            visitorSet = visitors;
        }

        @Override
        public List<TCExpression> caseMultipleBind(TCMultipleBind bindings, Boolean unused) {
            return newCollection();
        }

        @Override
        protected List<TCExpression> newCollection() {
            return new ArrayList<>();
        }
    }

    private static final class InDefinitions
            extends TCLeafDefinitionVisitor<TCExpression, List<TCExpression>, Boolean> {
        InDefinitions(TCVisitorSet<TCExpression, List<TCExpression>, Boolean> visitors) {
            visitorSet = visitors;
        }

        @Override
        public List<TCExpression> caseDefinition(TCDefinition definition, Boolean unused) {
            return newCollection();
        }

        @Override
        protected List<TCExpression> newCollection() {
            return new ArrayList<>();
        }
    }
}
