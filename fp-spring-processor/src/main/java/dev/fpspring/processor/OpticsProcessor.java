package dev.fpspring.processor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Generates the optics of each type that has {@code @Optics}. Each file comes from one annotated type and what that type
 * mentions, and is written through the {@code Filer}, as Gradle asks of an isolating processor.
 */
public final class OpticsProcessor extends AbstractProcessor {

    /** Types that mention a class which another processor has yet to generate. Elements do not outlive their round. */
    private final Set<String> postponed = new LinkedHashSet<>();

    /** The annotated types of this compilation. */
    private final Set<String> compiled = new HashSet<>();

    /** For the compiler, which finds it as a service. */
    public OpticsProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("dev.fpspring.optics.Optics");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // It is ours, and -Xlint:processing warns of one that nobody claims.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<TypeElement> types = new ArrayList<>();
        postponed.forEach(name -> types.add(processingEnv.getElementUtils().getTypeElement(name)));
        postponed.clear();
        annotations.forEach(
                annotation -> types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))));
        types.forEach(type -> compiled.add(type.getQualifiedName().toString()));
        for (TypeElement type : types) {
            try {
                generate(type);
            } catch (Unresolved unresolved) {
                if (round.processingOver()) {
                    error(type, "@Optics cannot resolve the type " + unresolved.getMessage() + ".");
                } else {
                    postponed.add(type.getQualifiedName().toString());
                }
            } catch (Misuse misuse) {
                error(type, requireNonNull(misuse.getMessage()));
            }
        }
        return true;
    }

    private void generate(TypeElement type) {
        OpticsClass target = new OpticsClass(type, processingEnv.getElementUtils());
        List<PathClasses.Part> parts;
        if (type.getKind() == ElementKind.RECORD) {
            parts = new RecordOptics(type, target).addAll();
        } else if (type.getModifiers().contains(Modifier.SEALED) && type.getKind() != ElementKind.ENUM) {
            parts = new SealedOptics(type, target, processingEnv.getTypeUtils()).addAll();
        } else {
            throw new Misuse("@Optics needs a record or a sealed type, and " + type.getSimpleName()
                    + " is neither. Make it one, or write its optics with Lens.of and Prism.of.");
        }
        new PathClasses(type, target, parts, this::hasPaths).addAll();
        try {
            target.toFile().writeTo(processingEnv.getFiler());
        } catch (FilerException taken) {
            throw new Misuse("@Optics cannot generate " + target.name()
                    + ", because another class has that name. Rename one of the two types.");
        } catch (IOException failure) {
            error(type, "@Optics cannot write " + target.name() + ": " + failure);
        }
    }

    /** A type from a jar may have been compiled without the processor, or with one that made no paths. */
    private boolean hasPaths(TypeElement type) {
        return compiled.contains(type.getQualifiedName().toString())
                || (TypeNames.isAnnotated(type, "Optics")
                        && processingEnv
                                        .getElementUtils()
                                        .getTypeElement(PathKind.LENS
                                                .classIn(OpticsClass.nameFor(type))
                                                .canonicalName())
                                != null);
    }

    private void error(Element place, String message) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, place);
    }
}
