package dev.fpspring.ecosystem.openapi;

import dev.fpspring.ecosystem.app.EcosystemApplication;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(classes = EcosystemApplication.class, webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class MvcOpenApiTest extends OpenApiContract {}
