<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fpspring</groupId>
    <artifactId>fp-spring-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>integration-tests</artifactId>
  <packaging>pom</packaging>
  <name>integration-tests</name>
  <description>Tests that use the starter as an application does. Never published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <slow.skip>true</slow.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fpspring</groupId>
      <artifactId>fp-spring-boot-starter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.fpspring</groupId>
      <artifactId>fp-spring-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <modules>
    <module>web</module>
    <module>binding</module>
    <module>boot</module>
    <module>annotations</module>
    <module>ecosystem</module>
    <module>twin</module>
    <module>assumptions</module>
    <module>manual</module>
    <module>consumers</module>
  </modules>

  <profiles>
    <profile>
      <!-- Without it, the slowest suites are compiled but not run. -->
      <id>slow</id>
      <properties>
        <slow.skip>false</slow.skip>
      </properties>
    </profile>
  </profiles>
</project>
