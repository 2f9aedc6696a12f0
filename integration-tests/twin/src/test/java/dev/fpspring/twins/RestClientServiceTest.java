package dev.fpspring.twins;

import org.springframework.web.service.registry.HttpServiceGroup;
import org.springframework.web.service.registry.ImportHttpServices;

class RestClientServiceTest extends HttpServiceEntryPoint {
    @Override
    Class<?> clients() {
        return Clients.class;
    }

    @ImportHttpServices(group = "teas", types = Teas.class, clientType = HttpServiceGroup.ClientType.REST_CLIENT)
    static class Clients {}
}
