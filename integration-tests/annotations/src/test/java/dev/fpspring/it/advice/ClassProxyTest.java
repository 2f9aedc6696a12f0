package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

@SpringBootTest(classes = CatalogApplication.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
record ClassProxyTest(@Autowired ApplicationContext application)
        implements CachingContract, SecurityContract, ResilienceContract, AspectContract {

    @Test
    void theProxyIsASubclass() {
        assertThat(AopUtils.isCglibProxy(catalog())).isTrue();
    }
}
