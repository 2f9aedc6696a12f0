spring:
  application:
    name: orders
  datasource:
    url: jdbc:h2:mem:orders;DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE

orders:
  timeout: 10s

management:
  endpoints:
    web:
      exposure:
        include: health, prometheus

springdoc:
  default-produces-media-type: application/json
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    use-root-path: true
