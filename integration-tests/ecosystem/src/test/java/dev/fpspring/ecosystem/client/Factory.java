package dev.fpspring.ecosystem.client;

import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.client.JettyClientHttpRequestFactory;
import org.springframework.http.client.ReactorClientHttpRequestFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.RestClient;

/** Every request factory that Spring has. */
@SuppressWarnings("ImmutableEnumChecker")
enum Factory {
    JDK(new JdkClientHttpRequestFactory()),
    REACTOR(new ReactorClientHttpRequestFactory()),
    JETTY(new JettyClientHttpRequestFactory()),
    APACHE(new HttpComponentsClientHttpRequestFactory()),
    SIMPLE(new SimpleClientHttpRequestFactory());

    private final ClientHttpRequestFactory factory;

    Factory(ClientHttpRequestFactory factory) {
        this.factory = factory;
    }

    RestClient clientOf(Upstream upstream) {
        return RestClient.builder()
                .requestFactory(factory)
                .baseUrl(upstream.url())
                .build();
    }
}
