package dev.fpspring.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.fpspring.data.Either;
import dev.fpspring.data.NonEmptyList;
import dev.fpspring.data.Reader;
import dev.fpspring.data.Result;
import dev.fpspring.data.Unit;
import dev.fpspring.data.Validation;
import dev.fpspring.data.Violation;
import dev.fpspring.effect.Effect;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.ser.Serializers;

/**
 * Reads and writes {@link Result}, {@link Either}, {@link Validation}, {@link Violation}, {@link NonEmptyList}, {@code
 * Pair} and {@link Unit}, and refuses to write an {@link Effect} or a {@link Reader}. Spring Boot and {@code findAndAddModules()} register
 * it. The names in its forms follow no naming strategy.
 */
public final class FpJacksonModule extends JacksonModule {

    /** For {@code addModule} on a mapper that does not look for modules. */
    public FpJacksonModule() {}

    @Override
    public String getModuleName() {
        return "fp-spring";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable ValueSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
                if (DataForm.isWork(type.getRawClass())) {
                    return new EffectSerializer();
                }
                DataForm form = DataForm.of(type.getRawClass());
                return form == null ? null : new DataSerializer(form, type, null);
            }

            @Override
            public @Nullable ValueSerializer<?> findEnumSerializer(
                    SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
                return findSerializer(config, type, bean, format);
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable ValueDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
                DataForm form = DataForm.of(type.getRawClass());
                return form == null ? null : new DataDeserializer(form, type, List.of());
            }

            @Override
            public @Nullable ValueDeserializer<?> findEnumDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
                return findBeanDeserializer(type, config, bean);
            }

            @Override
            public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
                return DataForm.of(type) != null;
            }
        });
    }
}
