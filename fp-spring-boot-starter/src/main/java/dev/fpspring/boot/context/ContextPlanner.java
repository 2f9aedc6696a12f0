package dev.fpspring.boot.context;

import dev.fpspring.boot.context.ContextDescription.Kind;
import dev.fpspring.data.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;

/** Decides, once for each type, what a context is made from. */
final class ContextPlanner {

    private final Map<ContextType, ContextPlan> plans = new ConcurrentHashMap<>();
    private final BeanCandidates candidates;
    private final MemberPlanner members;

    ContextPlanner(ConfigurableListableBeanFactory beans) {
        this.candidates = new BeanCandidates(beans);
        this.members = new MemberPlanner((DefaultListableBeanFactory) beans, candidates, this);
    }

    ContextPlan plan(ContextType type, ResolutionPath path) {
        ContextPlan known = plans.get(type);
        if (known != null) {
            return known;
        }
        ContextPlan plan = create(type, path.enter(type));
        return Objects.requireNonNullElse(plans.putIfAbsent(type, plan), plan);
    }

    private ContextPlan create(ContextType type, ResolutionPath path) {
        if (type.bounds().isEmpty()) {
            return ContextPlan.leaf(type, Kind.NOTHING, false, List.of(), () -> Unit.INSTANCE);
        }
        List<String> names = candidates.ofAll(type.types());
        if (!names.isEmpty()) {
            return candidates.plan(
                    type,
                    candidates
                            .preferred(names)
                            .orElseThrow(
                                    () -> path.failure(
                                            "Several beans have this type: " + String.join(", ", names) + ".",
                                            "Mark one of them @Primary, or make it a member of a record and give that member a @Qualifier.")));
        }
        return ContextShape.of(type)
                .fold(
                        reason -> {
                            throw path.failure(
                                    "No bean has this type, and it cannot be filled with beans, because " + reason
                                            + ".",
                                    "Define a bean of type " + type
                                            + ", or use a record or an interface of accessors as the context.");
                        },
                        shape -> assemble(type, shape, path));
    }

    private ContextPlan assemble(ContextType type, ContextShape shape, ResolutionPath path) {
        Map<String, ContextDescription> described = new LinkedHashMap<>();
        List<Supplier<Object>> sources = new ArrayList<>();
        for (Member member : shape.members()) {
            ContextPlan plan = members.plan(member, path.enter(member));
            described.put(member.getDependencyName(), plan.description());
            sources.add(plan.source());
        }
        boolean perRun = described.values().stream().anyMatch(ContextDescription::perRun);
        Kind kind = shape instanceof RecordContext ? Kind.RECORD : Kind.INTERFACE;
        return ContextPlan.of(new ContextDescription(type.toString(), kind, perRun, List.of(), described), () -> {
            Object[] values = new Object[sources.size()];
            Arrays.setAll(values, index -> sources.get(index).get());
            return shape.create(values);
        });
    }

    /** Whether a member of this type that no bean fills is meant as another context. */
    static boolean looksLikeContext(ResolvableType type) {
        Class<?> raw = type.toClass();
        return isMarked(raw)
                || (!raw.getName().startsWith("java.")
                        && ContextShape.of(ContextType.of(type))
                                .fold(reason -> false, shape -> !shape.members().isEmpty()));
    }

    static boolean isMarked(Class<?> type) {
        return MergedAnnotations.from(type).isPresent(EffectContext.class);
    }
}
