package dev.fpspring.json;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.ser.Serializers;
import org.jspecify.annotations.Nullable;

/** {@code FpJacksonModule} for Jackson 2, with the same forms. Spring Boot and {@code findAndRegisterModules()} register it. */
public final class FpJackson2Module extends Module {

    /** For {@code registerModule} on a mapper that does not look for modules. */
    public FpJackson2Module() {}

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
            public @Nullable JsonSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription bean) {
                boolean ours = DataForm.isWork(type.getRawClass()) || DataForm.of(type.getRawClass()) != null;
                return ours ? new Jackson2Serializer(type, null) : null;
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription bean) {
                DataForm form = DataForm.of(type.getRawClass());
                return form == null ? null : new Jackson2Deserializer(form, type, null);
            }

            @Override
            public @Nullable JsonDeserializer<?> findEnumDeserializer(
                    Class<?> type, DeserializationConfig config, BeanDescription bean) {
                return findBeanDeserializer(config.constructType(type), config, bean);
            }
        });
    }
}
