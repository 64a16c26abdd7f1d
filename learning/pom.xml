<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.unscramble</groupId>
    <artifactId>unscramble</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>unscramble-learning</artifactId>
  <description>Methods, recipes, tuning, analyses and the files of a job, without Spark.</description>

  <properties>
    <!-- Replaced when the build runs in a git checkout. -->
    <git.commit.id.abbrev/>
    <git.dirty/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.unscramble</groupId>
      <artifactId>unscramble-search</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.typesafe</groupId>
      <artifactId>config</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <!-- The configuration travels in the jar, so that a job needs no file beside it. -->
      <resource>
        <directory>../conf</directory>
        <targetPath>org/unscramble/conf</targetPath>
        <includes>
          <include>**/*.conf</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.github.git-commit-id</groupId>
        <artifactId>git-commit-id-maven-plugin</artifactId>
        <version>9.2.0</version>
        <executions>
          <execution>
            <goals>
              <goal>revision</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <verbose>false</verbose>
          <failOnNoGitDirectory>false</failOnNoGitDirectory>
          <failOnUnableToExtractRepoInfo>false</failOnUnableToExtractRepoInfo>
          <includeOnlyProperties>
            <includeOnlyProperty>git.commit.id.abbrev</includeOnlyProperty>
            <includeOnlyProperty>git.dirty</includeOnlyProperty>
          </includeOnlyProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
