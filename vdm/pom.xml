<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>secco</groupId>
    <artifactId>secco</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>secco-vdm</artifactId>

  <dependencies>
    <dependency>
      <groupId>secco</groupId>
      <artifactId>secco-logics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dk.au.ece.vdmj</groupId>
      <artifactId>vdmj</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>dk.au.ece.vdmj</groupId>
      <artifactId>stdlib</artifactId>
      <version>4.6.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
