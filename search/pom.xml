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

  <build>
    <plugins>
      <!-- The manual of the types that later releases keep, for this artifact and for the release archive. -->
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <skip>${archive.skip}</skip>
          <javadocExecutable>${java.home}/bin/javadoc</javadocExecutable>
          <sourcepath>src/main/java:../env-core/src/main/java</sourcepath>
          <sourceFileIncludes>
            <sourceFileInclude>org/unscramble/env/*.java</sourceFileInclude>
            <!-- Internal, but named in the signatures above, and javadoc fails on a source that it is not given. -->
            <sourceFileInclude>org/unscramble/env/views/*.java</sourceFileInclude>
            <sourceFileInclude>org/unscramble/env/features/*.java</sourceFileInclude>
            <sourceFileInclude>org/unscramble/search/embed/*.java</sourceFileInclude>
            <sourceFileInclude>org/unscramble/search/Result.java</sourceFileInclude>
            <sourceFileInclude>org/unscramble/search/Status.java</sourceFileInclude>
          </sourceFileIncludes>
          <outputDirectory>${project.build.directory}/reports</outputDirectory>
          <doclint>all,-missing</doclint>
          <doctitle>Unscramble ${project.version}</doctitle>
          <windowtitle>Unscramble</windowtitle>
          <bottom>Apache License 2.0</bottom>
          <detectOfflineLinks>false</detectOfflineLinks>
          <quiet>true</quiet>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Fails if a program that was written against a release would no longer compile or run. -->
    <profile>
      <id>full</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.23.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <oldVersions>
                <configurationFile>
                  <path>${project.basedir}/src/test/released/8b2c116.jar</path>
                </configurationFile>
              </oldVersions>
              <newVersions>
                <configurationFile>
                  <path>${project.build.directory}/unscramble-search.jar</path>
                </configurationFile>
                <configurationFile>
                  <path>${project.basedir}/../env-core/target/unscramble-env-core.jar</path>
                </configurationFile>
              </newVersions>
              <parameter>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
