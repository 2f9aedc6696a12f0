package dev.fpspring.checks;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** The places where dropping an effect is meant. */
record Exemptions(Expressions expressions) {
    private static final Set<String> KEYS = Set.of("DroppedEffect", "CheckReturnValue", "all");
    private static final List<String> TEST_LIBRARIES =
            List.of("org.mockito.", "org.junit.", "org.assertj.", "org.testng.");

    boolean cover(TreePath expression) {
        return isOnMock(expression) || isSpare(expression) || isInAssertionOrSuppressed(expression);
    }

    /** As in {@code verify(mock).save(order)}, which only names a call. */
    private boolean isOnMock(TreePath call) {
        if (call.getLeaf() instanceof MethodInvocationTree invocation
                && invocation.getMethodSelect() instanceof MemberSelectTree select) {
            ExecutableElement receiver =
                    expressions.methodOf(new TreePath(new TreePath(call, select), select.getExpression()));
            return receiver != null && Expressions.ownerOf(receiver).startsWith("org.mockito.");
        }
        return false;
    }

    /** As in {@code map.put(key, effect)} and {@code requireNonNull(effect)}, which give back what someone else holds. */
    private boolean isSpare(TreePath call) {
        ExecutableElement method = expressions.methodOf(call);
        if (method == null) {
            return false;
        }
        String owner = Expressions.ownerOf(method);
        boolean handsBack = method.getReturnType().getKind() == TypeKind.TYPEVAR
                && (isOfTestLibrary(method)
                        || (owner.startsWith("java.util.")
                                && !owner.startsWith("java.util.function.")
                                && !owner.endsWith(".Callable")));
        // What bind returns may be ignored only because it has run.
        return handsBack
                || (!owner.startsWith("dev.fpspring.")
                        && method.getAnnotationMirrors().stream()
                                .anyMatch(annotation -> annotation
                                        .getAnnotationType()
                                        .asElement()
                                        .getSimpleName()
                                        .contentEquals("CanIgnoreReturnValue")));
    }

    private boolean isInAssertionOrSuppressed(TreePath expression) {
        for (TreePath path = expression; path.getParentPath() != null; path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
                ExecutableElement taker = expressions.methodOf(path.getParentPath());
                if (taker != null && isOfTestLibrary(taker)) {
                    return true;
                }
            } else if (tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree) {
                Element declared = expressions.trees.getElement(path);
                SuppressWarnings suppressed = declared == null ? null : declared.getAnnotation(SuppressWarnings.class);
                if (suppressed != null && Stream.of(suppressed.value()).anyMatch(KEYS::contains)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isOfTestLibrary(ExecutableElement method) {
        return TEST_LIBRARIES.stream().anyMatch(Expressions.ownerOf(method)::startsWith);
    }
}
