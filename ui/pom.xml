<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>secco</groupId>
    <artifactId>secco</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>secco-ui</artifactId>

  <dependencies>
    <dependency>
      <groupId>secco</groupId>
      <artifactId>secco-vdm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>21.0.12</version>
    </dependency>
  </dependencies>
</project>
