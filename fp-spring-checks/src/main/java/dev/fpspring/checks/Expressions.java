package dev.fpspring.checks;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What javac knows of an expression, in the terms of the check. */
final class Expressions {
    private static final Set<String> LAZY = Set.of("dev.fpspring.effect.Effect", "dev.fpspring.stream.EffectStream");

    final Trees trees;
    private final Types types;
    private final Elements elements;

    Expressions(Trees trees, Types types, Elements elements) {
        this.trees = trees;
        this.types = types;
        this.elements = elements;
    }

    boolean isLazy(@Nullable TypeMirror type) {
        return LAZY.contains(nameOf(type));
    }

    /** Whether {@code type} is lazy, and so is its value. */
    boolean holdsLazy(@Nullable TypeMirror type) {
        if (!isLazy(type)
                || !(type instanceof DeclaredType declared)
                || declared.getTypeArguments().size() != 2) {
            return false;
        }
        TypeMirror value = declared.getTypeArguments().get(1);
        return isLazy(value instanceof WildcardType wildcard ? wildcard.getExtendsBound() : value);
    }

    /** Whether {@code method} runs an effect and gives its result. */
    boolean isRun(ExecutableElement method) {
        return method.getSimpleName().contentEquals("run")
                && ownerOf(method).startsWith("dev.fpspring.")
                && nameOf(method.getReturnType()).equals("dev.fpspring.data.Result");
    }

    @Nullable
    ExecutableElement methodOf(TreePath path) {
        Tree.Kind kind = path.getLeaf().getKind();
        return (kind == Tree.Kind.METHOD_INVOCATION || kind == Tree.Kind.MEMBER_REFERENCE)
                        && trees.getElement(path) instanceof ExecutableElement method
                ? method
                : null;
    }

    static String ownerOf(ExecutableElement method) {
        return method.getEnclosingElement() instanceof TypeElement owner
                ? owner.getQualifiedName().toString()
                : "";
    }

    /** Whether the lambda or method reference stands for a method that returns nothing. */
    boolean returnsVoid(TreePath function) {
        return types.asElement(trees.getTypeMirror(function)) instanceof TypeElement type
                && ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                        .anyMatch(method -> method.getModifiers().contains(Modifier.ABSTRACT)
                                && method.getReturnType().getKind() == TypeKind.VOID);
    }

    /** Whether the lambda or method reference gives an effect, whatever its target type makes of that. */
    boolean givesLazy(TreePath function) {
        if (function.getLeaf() instanceof LambdaExpressionTree lambda) {
            TreePath last = new TreePath(function, lambda.getBody());
            if (lambda.getBody() instanceof BlockTree block) {
                List<? extends StatementTree> statements = block.getStatements();
                if (statements.isEmpty()
                        || !(statements.get(statements.size() - 1) instanceof ReturnTree end)
                        || end.getExpression() == null) {
                    return false;
                }
                last = new TreePath(new TreePath(last, end), end.getExpression());
            }
            return isLazy(trees.getTypeMirror(last));
        }
        ExecutableElement method = function.getLeaf() instanceof MemberReferenceTree ? methodOf(function) : null;
        return method != null && isLazy(method.getReturnType());
    }

    /** Whether it is a lambda that does not use its one parameter. */
    static boolean ignoresItsParameter(Tree function) {
        if (!(function instanceof LambdaExpressionTree lambda)
                || lambda.getParameters().size() != 1) {
            return false;
        }
        Name parameter = lambda.getParameters().get(0).getName();
        boolean[] used = {false};
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void nothing) {
                used[0] |= name.getName().equals(parameter);
                return null;
            }
        }.scan(lambda.getBody(), null);
        return !used[0];
    }

    private String nameOf(@Nullable TypeMirror type) {
        boolean named = type != null && (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.TYPEVAR);
        return named && types.asElement(types.erasure(type)) instanceof TypeElement element
                ? element.getQualifiedName().toString()
                : "";
    }
}
