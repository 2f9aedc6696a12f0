package dev.fpspring.checks;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.List;
import java.util.function.BiConsumer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Walks one class, and reports each effect that nothing can run and each result of a run that nothing reads. */
final class DroppedEffects extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final String DROPPED =
            "This effect is dropped, so it never runs. Return it, chain it with flatMap, tap or defer, or bind it in gen.";
    private static final String DISCARDED =
            "The effect that this function gives is thrown away, so it never runs. Use tap for peek, defer for perform, and Effect.forEach for a collection's forEach.";
    private static final String UNREAD =
            "The Result of this run is dropped, and a failure with it. Read it, or call getOrThrow().";
    private static final String NESTED =
            "This function gives an effect as a plain value, which is dropped, so it never runs. Use %s in place of %s.";

    private final Expressions expressions;
    private final BiConsumer<Tree, String> reporter;

    DroppedEffects(Expressions expressions, BiConsumer<Tree, String> reporter) {
        this.expressions = expressions;
        this.reporter = reporter;
    }

    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree statement, @Nullable Void nothing) {
        String fault = faultIfIgnored(child(statement.getExpression()), DROPPED);
        if (fault != null) {
            report(child(statement.getExpression()), fault);
        }
        return super.visitExpressionStatement(statement, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void nothing) {
        String fault = faultIfIgnored(child(lambda.getBody()), DISCARDED);
        if (fault != null && expressions.returnsVoid(getCurrentPath())) {
            report(child(lambda.getBody()), fault);
        }
        return super.visitLambdaExpression(lambda, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void nothing) {
        String fault = faultIfIgnored(getCurrentPath(), DISCARDED);
        if (fault != null && expressions.returnsVoid(getCurrentPath())) {
            report(getCurrentPath(), fault);
        }
        return super.visitMemberReference(reference, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (!arguments.isEmpty() && expressions.givesLazy(child(arguments.get(arguments.size() - 1)))) {
            ExecutableElement method = expressions.methodOf(getCurrentPath());
            String name = method == null ? "" : method.getSimpleName().toString();
            String remedy = switch (name) {
                case "map" -> "flatMap";
                case "attempt" -> "defer";
                case "using" -> "context(...).flatMap";
                default -> null;
            };
            if (remedy != null && new NestedEffects(expressions).isDropped(getCurrentPath())) {
                report(getCurrentPath(), NESTED.formatted(remedy, name));
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    private @Nullable String faultIfIgnored(TreePath call, String ifLazy) {
        ExecutableElement method = expressions.methodOf(call);
        if (method == null) {
            return null;
        }
        TypeMirror value = call.getLeaf() instanceof MemberReferenceTree
                ? method.getReturnType()
                : expressions.trees.getTypeMirror(call);
        return expressions.isLazy(value) ? ifLazy : expressions.isRun(method) ? UNREAD : null;
    }

    private TreePath child(Tree tree) {
        return new TreePath(getCurrentPath(), tree);
    }

    private void report(TreePath expression, String fault) {
        if (!new Exemptions(expressions).cover(expression)) {
            reporter.accept(expression.getLeaf(), "[DroppedEffect] " + fault);
        }
    }
}
