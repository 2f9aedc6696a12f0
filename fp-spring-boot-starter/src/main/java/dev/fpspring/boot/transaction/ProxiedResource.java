package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import org.springframework.aop.RawTargetAccess;
import org.springframework.core.InfrastructureProxy;

/**
 * Makes Spring take a proxy and a reference to its target for one resource, with one transaction. Without
 * {@link RawTargetAccess}, a proxy would answer with itself.
 */
@Internal
public interface ProxiedResource extends InfrastructureProxy, RawTargetAccess {
    @Override
    Object getWrappedObject();
}
