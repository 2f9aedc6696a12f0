package dev.fpspring.data;

import dev.fpspring.Internal;
import java.io.Serializable;

/** A case of {@link Result}, {@link Either} or {@link Validation}. JSON-B finds a serializer only by such a plain interface. */
@Internal
public interface WrapperCase extends Serializable {}
