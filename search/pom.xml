<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.unscramble</groupId>
    <artifactId>unscramble</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>unscramble-search</artifactId>
  <description>Heuristics and searches.</description>

  <dependencies>
    <dependency>
      <groupId>org.unscramble</groupId>
      <artifactId>unscramble-env-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.unscramble</groupId>
      <artifactId>unscramble-network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
  </dependencies>
</project>
