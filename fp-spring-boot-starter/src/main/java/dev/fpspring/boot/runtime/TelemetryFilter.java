package dev.fpspring.boot.runtime;

import dev.fpspring.Internal;
import dev.fpspring.observation.Telemetry;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/** Makes the application's telemetry the current one during a request, so that {@code Result.tapSLog} is counted. */
@Internal
public final class TelemetryFilter implements Filter {

    /** Filters are created before the server starts, which is too early for the meter registry. */
    private final SingletonSupplier<Telemetry> telemetry;

    public TelemetryFilter(ObjectProvider<Telemetry> telemetry) {
        this.telemetry = SingletonSupplier.of(telemetry::getObject);
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Telemetry.Scope scope = telemetry.obtain().openScope();
        try (scope) {
            chain.doFilter(request, response);
        }
    }
}
