package dev.fpspring.checks;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Follows an effect that is the value of another along its chain, to see whether anything could still run it. */
record NestedEffects(Expressions expressions) {
    private static final Set<String> KEEP_THE_VALUE = Set.of(
            "timeout",
            "deadline",
            "delay",
            "retry",
            "repeat",
            "logEntryExit",
            "tapSLog",
            "withLogger",
            "ensuring",
            "uncancellable",
            "allowForking",
            "widen",
            "provide",
            "local",
            "scoped",
            "memoize",
            "mapFailure",
            "tapFailure",
            "recover",
            "recoverWith",
            "orElse");
    private static final Set<String> REPLACE_THE_VALUE = Set.of("then", "as");
    private static final Set<String> IGNORE_THEIR_ARGUMENTS_VALUE =
            Set.of("tap", "tapFailure", "ensuring", "when", "forEach");

    /** @param holder a call whose function gave an effect as a plain value */
    boolean isDropped(TreePath holder) {
        TypeMirror type = expressions.trees.getTypeMirror(holder);
        TreePath parent = holder.getParentPath();
        if (!expressions.isLazy(type)) {
            return parent.getLeaf() instanceof ExpressionStatementTree;
        }
        if (parent.getLeaf() instanceof MemberSelectTree select
                && parent.getParentPath().getLeaf() instanceof MethodInvocationTree next) {
            String name = select.getIdentifier().toString();
            if (KEEP_THE_VALUE.contains(name)) {
                return isDropped(parent.getParentPath());
            }
            return REPLACE_THE_VALUE.contains(name)
                    || ((name.equals("map") || name.equals("flatMap"))
                            && Expressions.ignoresItsParameter(
                                    next.getArguments().get(0)));
        }
        ExecutableElement taker = expressions.methodOf(
                parent.getLeaf() instanceof LambdaExpressionTree ? parent.getParentPath() : parent);
        if (taker != null) {
            return Expressions.ownerOf(taker).startsWith("dev.fpspring.")
                    && IGNORE_THEIR_ARGUMENTS_VALUE.contains(
                            taker.getSimpleName().toString());
        }
        TypeMirror declared = declaredType(parent);
        return expressions.isLazy(declared) && !expressions.holdsLazy(declared);
    }

    private @Nullable TypeMirror declaredType(TreePath use) {
        if (use.getLeaf() instanceof VariableTree) {
            Element variable = expressions.trees.getElement(use);
            return variable == null ? null : variable.asType();
        }
        TreePath owner = use;
        while (use.getLeaf() instanceof ReturnTree
                && !(owner.getLeaf() instanceof MethodTree || owner.getLeaf() instanceof LambdaExpressionTree)) {
            owner = owner.getParentPath();
        }
        return owner.getLeaf() instanceof MethodTree
                        && expressions.trees.getElement(owner) instanceof ExecutableElement method
                ? method.getReturnType()
                : null;
    }
}
