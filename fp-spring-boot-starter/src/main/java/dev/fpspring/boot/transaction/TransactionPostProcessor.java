package dev.fpspring.boot.transaction;

import dev.fpspring.Internal;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Joins the application's transaction managers and data sources. */
@Internal
public final class TransactionPostProcessor implements BeanPostProcessor {
    private final boolean proxiesDataSources;

    public TransactionPostProcessor(boolean proxiesDataSources) {
        this.proxiesDataSources = proxiesDataSources;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        ManagerListener.addTo(bean);
        return proxiesDataSources && TransactionConnections.JDBC && bean instanceof DataSource source
                ? CancellableDataSource.around(source)
                : bean;
    }
}
