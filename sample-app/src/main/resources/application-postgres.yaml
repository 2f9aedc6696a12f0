spring:
  datasource:
    url: ${POSTGRES_URL:jdbc:postgresql://localhost:5432/orders}
    username: ${POSTGRES_USER:orders}
    password: ${POSTGRES_PASSWORD:}
