package dev.fpspring.boot.actuate;

import static java.util.Objects.requireNonNull;

import dev.fpspring.Internal;
import dev.fpspring.boot.callback.CallbackOpener;
import dev.fpspring.boot.callback.Callbacks;
import dev.fpspring.twin.Units;
import dev.fpspring.twin.WrappedMethod;
import dev.fpspring.twin.Wrapper;
import java.lang.annotation.Annotation;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.OperationType;
import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.EndpointExtension;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.boot.actuate.endpoint.invoke.OperationInvoker;
import org.springframework.boot.actuate.endpoint.invoke.OperationInvokerAdvisor;
import org.springframework.boot.actuate.endpoint.invoke.OperationParameter;
import org.springframework.boot.actuate.endpoint.invoke.OperationParameters;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Opens what the operations of the application's own endpoints return. It is innermost, so that a cache sees the value. */
@Internal
public final class EndpointOperations implements OperationInvokerAdvisor, PriorityOrdered {
    private static final Map<OperationType, Class<? extends Annotation>> ANNOTATIONS = Map.of(
            OperationType.READ,
            ReadOperation.class,
            OperationType.WRITE,
            WriteOperation.class,
            OperationType.DELETE,
            DeleteOperation.class);

    private final ListableBeanFactory beans;
    private final Environment environment;
    private final Callbacks callbacks;

    EndpointOperations(ListableBeanFactory beans, Environment environment, Callbacks callbacks) {
        this.beans = beans;
        this.environment = environment;
        this.callbacks = callbacks;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** Actuator does not say which method it is, so it is found again by what is said. */
    @Override
    public OperationInvoker apply(
            EndpointId id, OperationType type, OperationParameters parameters, OperationInvoker invoker) {
        List<Class<?>> parameterTypes =
                parameters.stream().<Class<?>>map(OperationParameter::getType).toList();
        List<WrappedMethod> methods = classesOf(id)
                .flatMap(owner -> WrappedMethod.candidatesIn(owner).stream()
                        .filter(method ->
                                AnnotatedElementUtils.hasAnnotation(method, requireNonNull(ANNOTATIONS.get(type)))
                                        && List.of(method.getParameterTypes()).equals(parameterTypes))
                        .map(method -> WrappedMethod.of(method, owner)))
                .filter(Objects::nonNull)
                .toList();
        if (methods.isEmpty()) {
            return invoker;
        }
        List<WrappedMethod> declared =
                methods.stream().filter(method -> !method.isUndeclared()).toList();
        WrappedMethod method = (declared.isEmpty() ? methods : declared).get(0);
        if (declared.stream()
                        .map(each -> each.type().declared().toString())
                        .distinct()
                        .count()
                > 1) {
            throw method.refusal(
                    "an extension of its endpoint returns another wrapper for that operation",
                    "Give both the same return type.");
        }
        CallbackOpener opener = callbacks.opener(method, "the endpoint operation");
        return context -> {
            Object returned = invoker.invoke(context);
            try {
                // An endpoint and its extension look the same here, and one of them may be plain.
                return Wrapper.in(returned) == null ? returned : Units.orNull(opener.open(returned));
            } catch (Exception failure) {
                throw failure instanceof RuntimeException unchecked
                        ? unchecked
                        : new UndeclaredThrowableException(failure);
            }
        };
    }

    private Stream<Class<?>> classesOf(EndpointId id) {
        return Stream.of(Endpoint.class, EndpointExtension.class)
                .flatMap(marker -> Stream.of(beans.getBeanNamesForAnnotation(marker)))
                .<Class<?>>mapMulti((name, classes) -> {
                    Class<?> type = beans.getType(name, false);
                    if (type != null) {
                        classes.accept(ClassUtils.getUserClass(type));
                    }
                })
                .filter(type -> {
                    EndpointExtension extension =
                            AnnotatedElementUtils.findMergedAnnotation(type, EndpointExtension.class);
                    Endpoint endpoint = AnnotatedElementUtils.findMergedAnnotation(
                            extension == null ? type : extension.endpoint(), Endpoint.class);
                    return endpoint != null
                            && EndpointId.of(environment, endpoint.id()).equals(id);
                });
    }
}
