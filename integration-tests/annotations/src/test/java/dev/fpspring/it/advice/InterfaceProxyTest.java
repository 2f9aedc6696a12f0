package dev.fpspring.it.advice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

@SpringBootTest(
        classes = CatalogApplication.class,
        properties = "spring.aop.proxy-target-class=false",
        webEnvironment = SpringBootTest.WebEnvironment.NONE)
record InterfaceProxyTest(@Autowired ApplicationContext application)
        implements CachingContract, SecurityContract, ResilienceContract, AspectContract {

    @Test
    void theProxyImplementsTheInterface() {
        assertThat(AopUtils.isJdkDynamicProxy(catalog())).isTrue();
    }
}
